// A judge asks for output_01.txt to output_06.txt by subtask, whatever the inputs are called here.
import { submissionNameFor } from '../files/pairing/names.js';
import { listed } from '../format/text.js';
import { extraCases, type SetResult } from '../grade/set.js';
import { SUBTASKS } from '../task/subtasks.js';

/** For a whole contest whose inputs would give its outputs other names than those. */
export function describeOddNames(set: SetResult): string[] {
  const extras = extraCases(set);
  const six = set.cases.filter((result) => !extras.has(result));
  if (set.total === null || !SUBTASKS.every(({ id }) => six.some(({ subtask }) => subtask === id))) return [];
  const odd = six.filter(({ name, subtask }) => submissionNameFor(name) !== `output_0${subtask}.txt`);
  if (odd.length === 0) return [];
  const [{ name, subtask }] = odd;
  return [
    `pack names the output for ${name} ${submissionNameFor(name)}, but a judge wants output_0${subtask}.txt for subtask ${subtask}, ` +
      `and would refuse or misgrade that zip. Rename the inputs, and their outputs to match: ` +
      listed(odd.map((result) => `${result.name} to input_0${result.subtask}.txt`)),
  ];
}
