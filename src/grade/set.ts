import type { Note } from '../format/note.js';
import type { Total } from '../task/score.js';
import { isValid, type GradedCase, type CaseScore } from './result.js';
import { MEAN, totalOf, type Table } from './table.js';

/** The verdict on a set of cases. */
export interface GradedSet<Case extends CaseScore = GradedCase> {
  cases: Case[];
  /** Null where the table has no points. */
  total: Total | null;
  /** Notes about the set as a whole. Each case has its own notes too. */
  notes: Note[];
  table: Table;
}

/** Adds up a set. With a total, its cases come in the order of their subtasks. */
export function summarize<Case extends CaseScore>(cases: readonly Case[], table: Table): GradedSet<Case> {
  const total = totalOf(cases, table);
  const placeOf = ({ subtask }: Case) => (total && subtask) ?? table.points.length + 1;
  return { cases: cases.toSorted((a, b) => placeOf(a) - placeOf(b)), total, notes: [...table.notes], table };
}

export function singleCase<Case extends CaseScore>(result: Case): GradedSet<Case> {
  return summarize([result], MEAN);
}

export function meanFraction(cases: readonly CaseScore[]): number {
  return cases.reduce((sum, { fraction }) => sum + fraction, 0) / cases.length;
}

/** Returns the unrounded total, or mean percentage, that the set would get if only `results` scored anything. */
export function exactScoreIn({ cases, table }: GradedSet<CaseScore>, results: readonly CaseScore[]): number {
  const percentages = 100 * results.reduce((sum, { fraction }) => sum + fraction, 0);
  return totalOf(results, table)?.exact ?? percentages / cases.length;
}

/** Returns the cases that need an output, but whose output is invalid or missing. */
export function failedCases<Case extends CaseScore>({ cases, table }: GradedSet<Case>): Case[] {
  return cases.filter((result) => !isValid(result) && !(result.status === 'missing' && table.extras.has(result.name)));
}

/** The notes on the set and on each of its cases. */
export function allNotesOf({ cases, notes }: GradedSet): Note[] {
  return [...cases.flatMap((result) => result.notes), ...notes];
}
