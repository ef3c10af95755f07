// Pairs inputs with outputs that share only a number, where either side may count from 0.
import { groupBy } from '../../format/group-by.js';
import { readRoute } from '../../format/output.js';
import { isUnread, type SourceFile } from '../source/source.js';
import type { InputFile } from './input-file.js';
import { isSamplePath, lastNumberIn, stemOf } from './names.js';

export interface NumberedPairs {
  pairs: Map<InputFile, SourceFile[]>;
  /** What is added to an output's number to give its input's. */
  shift: number;
  /** Why nothing was paired, when two numberings are possible. */
  doubt: string | null;
}

const BARE_NUMBER = /^(?:(?:case|test|testcase|subtask|task) )?(\d+)$/;

/** By the last number in each name, where no other input has it too. */
function numberInputs(inputs: readonly InputFile[]): Map<number, InputFile> {
  const proper = inputs.filter(({ name }) => !isSamplePath(name));
  const numbered = groupBy(proper.length > 0 ? proper : inputs, ({ name }) => lastNumberIn(name));
  return new Map(
    [...numbered].flatMap(([number, files]) => (number >= 0 && files.length === 1 ? [[number, files[0]]] : [])),
  );
}

function hasLengthOf(input: InputFile | undefined, output: SourceFile): boolean {
  const [header, data] = [input?.header(), output.read()];
  return !!header && !isUnread(data) && readRoute(data, header.n, 'lenient').ok;
}

/** `outputs` are the files that may be outputs. */
export function pairByNumber(inputs: readonly InputFile[], outputs: readonly SourceFile[]): NumberedPairs {
  const inputOf = numberInputs(inputs);
  const numbered = groupBy(outputs, ({ name }) => Number(BARE_NUMBER.exec(stemOf(name, 'output'))?.[1]));
  numbered.delete(NaN);
  const numbers = [...numbered.keys()];
  const [inputsFromZero, outputsFromZero] = [inputOf.has(0), numbered.has(0)];
  const isAlike = inputsFromZero === outputsFromZero;

  // Outputs that lack a 0 may count from 1, or only have lost their first.
  const otherShift = inputsFromZero ? (outputsFromZero ? 0 : -1) : outputsFromZero || numbers.length > 1 ? 1 : 0;
  let shifts = [...new Set([0, otherShift])];
  if (shifts.length > 1) {
    const strays = (shift: number) => numbers.filter((number) => !inputOf.has(number + shift)).length;
    const fits = (shift: number) =>
      [...numbered].filter(([number, [file]]) => hasLengthOf(inputOf.get(number + shift), file)).length;
    const isPossible = strays(otherShift) === 0;
    const lead = isPossible || !isAlike ? fits(otherShift) - fits(0) || strays(0) - strays(otherShift) : -1;
    if (lead > 0 && isPossible) shifts = [otherShift];
    else if (lead < 0 || isAlike) shifts = [0];
  }

  const pairs = new Map<InputFile, SourceFile[]>();
  if (shifts.length > 1) {
    const [zero, one] = inputsFromZero ? ['inputs', 'outputs'] : ['outputs', 'inputs'];
    const doubt = `the ${zero} count from 0 and the ${one} may count from 0 or 1`;
    return { pairs, shift: 0, doubt: numbers.length > 0 && inputOf.size > 0 ? doubt : null };
  }
  for (const [number, files] of numbered) {
    const input = inputOf.get(number + shifts[0]);
    if (input) pairs.set(input, files);
  }
  return { pairs, shift: shifts[0], doubt: null };
}
