// The library's functions for grading, adding up and ranking.
import type { FileData } from '../format/decode.js';
import { AerobaticsError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { gradeCase, notesOnUnusedPoints, type GradeOptions } from '../grade/case.js';
import { assignRanks, RANKING_RULES, scoreContestant, type RankingRule, type Submission } from '../grade/ranking.js';
import * as set from '../grade/set.js';
import { tableOfResults } from '../grade/table.js';
import { inWords, textsOf } from '../report/notes.js';
import type { Instance, Route } from '../task/instance.js';
import {
  optional,
  readCaseResult,
  readChoice,
  readList,
  readMode,
  readNumber,
  readObject,
  readOptions,
  readOutputData,
  readText,
  readValidInput,
} from './arguments.js';
import type { CaseResult, Contestant, GradeResult, SetResult, Standing } from './results.js';

/**
 * Grades an output against an input; each is a file's text, its bytes, or parsed data.
 * A bad output is a result. A bad input throws an InputError.
 */
export function grade(
  input: FileData | Instance,
  output: FileData | Route,
  options?: GradeOptions & { name?: string },
): GradeResult {
  const given = readOptions(options);
  const mode = readMode(given.mode);
  const points = optional(given.points, (value) => readNumber('points', value, 0));
  const name = optional(given.name, (value) => readText('name', value));
  const inputCase = readValidInput(input, name, mode);
  const data = readOutputData(output);
  const { result } = gradeCase(inputCase, { name: 'output', data }, { mode, points });
  if (points !== undefined) result.notes.push(...notesOnUnusedPoints('the option "points"', [result]));
  return inWords(result) as GradeResult;
}

/** Adds up the results of `grade`. The total is null unless the cases are the contest's, or have points of their own. */
export function summarize<Case extends CaseResult>(cases: readonly Case[]): SetResult<Case> {
  readList('cases', cases).forEach((result, index) => readCaseResult(`cases[${index}]`, result));
  // A table identifies its cases by name, but the caller may not have named them, so duplicate names are numbered.
  const firstNamed = new Map([...cases.entries()].reverse().map(([at, { name }]) => [name, at]));
  const named = cases.map((result, at) => {
    return { ...result, at, name: firstNamed.get(result.name) === at ? result.name : `${result.name} (${at + 1})` };
  });
  const { cases: ordered, total, notes } = set.summarize(named, tableOfResults(named));
  return { cases: ordered.map(({ at }) => cases[at]), total, warnings: textsOf(notes) };
}

function readContestant(name: string, value: unknown): Contestant {
  const given = readObject(name, value);
  const submissions = readList(`${name}.submissions`, given.submissions).map((item, index) => {
    const label = `${name}.submissions[${index}]`;
    const { source, cases } = readObject(label, item);
    return {
      source: optional(source, (text) => readText(`${label}.source`, text)) ?? null,
      cases: readList(`${label}.cases`, cases).map((result, at) => readRankedCase(`${label}.cases[${at}]`, result)),
    };
  });
  if (submissions.length === 0) throw new AerobaticsError(`${name}.submissions must contain at least one submission`);
  return { name: readText(`${name}.name`, given.name), submissions };
}

function readRankedCase(name: string, value: unknown): CaseResult {
  const result = readCaseResult(name, value);
  readNumber(`${name}.fraction`, result.fraction, 0, 1);
  if (result.z !== null) readNumber(`${name}.z`, result.z, 0, 180);
  return result;
}

/** Orders contestants by their totals. Every submission must have one result for each input, known by its `name`. */
export function rank<Case extends CaseResult>(
  contestants: readonly Contestant<Case>[],
  options?: { rule?: RankingRule },
): Standing<Case>[] {
  const rule = optional(readOptions(options).rule, (value) => readChoice('rule', value, RANKING_RULES));
  const checked = readList('contestants', contestants).map((item, index) =>
    readContestant(`contestants[${index}]`, item),
  );
  const names = new Set(checked[0]?.submissions[0].cases.map(({ name }) => name));
  const isWhole = ({ cases }: Submission<CaseResult>) => {
    const known = new Set(cases.map(({ name }) => name).filter((name) => names.has(name)));
    return names.size > 0 && cases.length === names.size && known.size === names.size;
  };
  const odd = checked.find(({ submissions }) => !submissions.every(isWhole));
  if (odd) {
    throw new AerobaticsError(
      `each submission of ${quote(odd.name)} must have one result for each input, with its own name`,
    );
  }
  return assignRanks(
    checked.map((contestant) => scoreContestant(contestant, rule ?? RANKING_RULES[0])),
  ) as Standing<Case>[];
}
