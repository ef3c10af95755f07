// The library's functions for the task's formulas.
import * as angle from '../task/angle.js';
import * as score from '../task/score.js';
import type { Total } from '../task/score.js';
import * as subtasks from '../task/subtasks.js';
import type { Subtask } from '../task/subtasks.js';
import { readList, readNumber } from './arguments.js';

/** The angle BAC in degrees: the vertex A comes first. NaN when A equals B or C. */
export function getAngle(xa: number, ya: number, xb: number, yb: number, xc: number, yc: number): number {
  for (const coordinate of [xa, ya, xb, yb, xc, yc]) readNumber('each of the six coordinates', coordinate);
  return angle.getAngle(xa, ya, xb, yb, xc, yc);
}

/** The share of a case's points that Z earns: exactly 1 when Z ≥ Z0, and otherwise less. No route (null) earns 0. */
export function scoreFraction(z: number | null, z0: number): number {
  return score.scoreFraction(z === null ? 0 : readNumber('z', z, 0, 180), readNumber('z0', z0, 0, 180));
}

/** Adds up the JOI subtasks' unrounded scores, and rounds the sum to a whole number out of 100. A half rounds up. */
export function totalScore(scores: readonly number[]): Total {
  return score.totalScore(
    readList('scores', scores).map((item) => (item === null ? 0 : readNumber('a score', item, 0))),
  );
}

export function findSubtask(n: number, z0: number): Subtask | null {
  return subtasks.findSubtask(readNumber('n', n), readNumber('z0', z0));
}
