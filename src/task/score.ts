import { MAX_TOTAL } from './subtasks.js';

export interface Total {
  /** The sum of the unrounded scores. */
  exact: number;
  /** The official score, which is the rounded sum. */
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
  // When Z is one ulp below Z0, the quotient can round up to 1, so it is capped just below 1.
  return z >= z0 ? 1 : Math.min(curve(z) / curve(z0), LARGEST_BELOW_ONE);
}

/** Adds up the subtasks' unrounded scores, and rounds the sum once. A fraction of exactly 0.5 rounds up. */
export function totalScore(scores: readonly number[]): Total {
  const exact = scores.reduce((sum, score) => sum + score, 0);
  return { exact, rounded: Math.round(exact), max: MAX_TOTAL };
}
