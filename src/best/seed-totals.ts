// What each seed of a run has scored.
import { groupBy } from '../common/group-by.js';
import type { GradedCase } from '../grade/result.js';
import type { GradedSet } from '../grade/set.js';
import { decimalsOf } from '../grade/table.js';
import { scoreFraction } from '../task/score.js';
import type { RecordedExecution } from './record.js';

type CountingCase = Pick<GradedCase, 'name' | 'subtask' | 'z0' | 'maxScore'>;

/** A way to total results: the cases that count, and the value of an angle on each case. */
export interface Scale {
  cases: readonly CountingCase[];
  valueOf: (one: CountingCase, z: number) => number;
  /** The most points that these cases can score. Null if totals are not points. */
  max: number | null;
}

/** Scores the cases `among` by the set's points. In a set without points, a total is their mean percentage. */
export function pointsScale(set: GradedSet, among: readonly CountingCase[] = set.cases): Scale {
  const cases = among.filter(({ name }) => set.total === null || set.table.counting.has(name));
  const worthOf = ({ maxScore }: CountingCase) => (set.total === null ? 100 / cases.length : (maxScore ?? 0));
  const max = set.total && Number(sum(cases.map(worthOf)).toFixed(decimalsOf(set.table.points)));
  return { cases, max, valueOf: (one, z) => worthOf(one) * scoreFraction(z, one.z0) };
}

/** On this scale, a total is the mean Z. */
export function angleScale({ cases }: Scale): Scale {
  return { cases, max: null, valueOf: (_, z) => z / cases.length };
}

export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;

/** An execution that an interrupt has cut short says nothing of the program. */
export const hasEnded = ({ ending }: RecordedExecution) => ending !== 'interrupted';

/** Returns the scores by case for each seed that finished all the cases. A failed execution scores 0. */
export function scoresBySeed(
  executions: readonly RecordedExecution[],
  { cases, valueOf }: Scale,
): Map<number | null, number[]> {
  const scores = new Map<number | null, number[]>();
  for (const [seed, own] of groupBy(executions.filter(hasEnded), (execution) => execution.seed)) {
    const zOf = new Map(own.map(({ name, z }) => [name, z]));
    if (cases.every(({ name }) => zOf.has(name))) {
      scores.set(
        seed,
        cases.map((one) => valueOf(one, zOf.get(one.name) ?? 0)),
      );
    }
  }
  return scores;
}

export function seedTotals(executions: readonly RecordedExecution[], scale: Scale): number[] {
  return [...scoresBySeed(executions, scale).values()].map(sum);
}

/** The mean running time of one execution. Null if no execution has a recorded time. */
export function meanSeconds(executions: readonly RecordedExecution[]): number | null {
  const times = executions.flatMap(({ seconds }) => (typeof seconds === 'number' ? seconds : []));
  return times.length > 0 ? mean(times) : null;
}

/** A failed execution counts as the worst. Returns null if the median is a failed execution. */
export function medianZ(executions: readonly Pick<RecordedExecution, 'z'>[]): number | null {
  const sorted = executions.map(({ z }) => z).sort((a, b) => (a ?? -1) - (b ?? -1));
  const lower = sorted[(sorted.length - 1) >> 1];
  const upper = sorted[sorted.length >> 1];
  return lower === null || upper === null ? null : (lower + upper) / 2;
}
