// What each seed of a run has scored.
import { groupBy } from '../../common/group-by.js';
import type { CaseResult } from '../../grade/result.js';
import type { SetResult } from '../../grade/set.js';
import { scoreFraction } from '../../task/score.js';
import type { RecordedExecution } from './record.js';

/** A case, with what a full score on it adds to the total. */
export type WeightedCase = Pick<CaseResult, 'name' | 'subtask' | 'z0'> & { weight: number };

/** The cases that count. Without points they share 100 equally, so that a total is the mean percentage. */
export function weightedCases({ cases, total, table }: SetResult): WeightedCase[] {
  if (total === null) return cases.map((result) => ({ ...result, weight: 100 / cases.length }));
  return cases
    .filter(({ name }) => table.counting.has(name))
    .map((result) => ({ ...result, weight: result.maxScore ?? 0 }));
}

export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;

/** An execution that an interrupt has cut short says nothing of the program. */
export const hasEnded = ({ ending }: RecordedExecution) => ending !== 'interrupted';

/** The total on these cases of each seed that has ended on all of them. A failed execution scores 0. */
export function seedTotals(executions: readonly RecordedExecution[], cases: readonly WeightedCase[]): number[] {
  const bySeed = groupBy(executions.filter(hasEnded), ({ seed }) => seed);
  return [...bySeed.values()].flatMap((own) => {
    const zOf = new Map(own.map(({ name, z }) => [name, z]));
    if (!cases.every(({ name }) => zOf.has(name))) return [];
    return sum(cases.map(({ name, z0, weight }) => weight * scoreFraction(zOf.get(name) ?? 0, z0)));
  });
}

/** A failure counts as the worst. Null if the median is one. */
export function medianZ(executions: readonly Pick<RecordedExecution, 'z'>[]): number | null {
  const sorted = executions.map(({ z }) => z).sort((a, b) => (a ?? -1) - (b ?? -1));
  const lower = sorted[(sorted.length - 1) >> 1];
  const upper = sorted[sorted.length >> 1];
  return lower === null || upper === null ? null : (lower + upper) / 2;
}
