import { MAX_TOTAL } from './subtasks.js';

export interface Total {
  /** The sum of the unrounded scores. */
  exact: number;
  /** The task's score. */
  rounded: number;
  max: number;
}

const LARGEST_BELOW_ONE = 1 - Number.EPSILON / 2;

function curve(degrees: number): number {
  const alpha = degrees / 180;
  return 4 * alpha * alpha * alpha * alpha + alpha;
}

/** The share of a case's points that Z earns: exactly 1 when Z ≥ Z0, and otherwise less. */
export function scoreFraction(z: number, z0: number): number {
  // One ulp under Z0, the quotient can round up to 1.
  return z >= z0 ? 1 : Math.min(curve(z) / curve(z0), LARGEST_BELOW_ONE);
}

/** The task's score from the subtasks' unrounded scores. A half rounds up. */
export function totalScore(scores: readonly number[]): Total {
  const exact = scores.reduce((sum, score) => sum + score, 0);
  return { exact, rounded: Math.round(exact), max: MAX_TOTAL };
}
