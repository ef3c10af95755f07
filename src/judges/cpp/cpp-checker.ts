import { largestCosineReaching } from '../../task/angle.js';
import { MAX_Z0, RADIUS } from '../../task/limits.js';
import type { Instance } from '../../task/instance.js';
import { SUBTASKS, type Subtask } from '../../task/subtasks.js';
import type { Settings } from '../settings.js';
import { fillTemplate } from '../template.js';

const COSINES_A_LINE = 4;

function cosineTable(): string {
  const cells = Array.from({ length: MAX_Z0 }, (_, index) => {
    const start = index % COSINES_A_LINE === 0 ? '\n    ' : ' ';
    return `${start}${largestCosineReaching(index + 1).toExponential(16)},`;
  });
  return `${cells.join('')}\n`;
}

/** A test case's points, and the values by which the checker recognises its input: N, Z0 and an optional hash. */
export type CaseWithPoints = Omit<Subtask, 'id'> & { fingerprint?: number };

/** Hashes an input's coordinates. It must match the fingerprint that `pointsOf` computes in grading.h. */
export function fingerprintOf({ points }: Instance): number {
  const values = points.flatMap(({ x, y }) => [x, y]);
  return values.reduce((sum, value) => (sum * 1_000_003 + value + RADIUS) % (2 ** 31 - 1), 0);
}

/** Returns the source of a self-contained C++ checker that gives the same verdicts as the Node checker. */
export function cppChecker(
  { judge, mode, reportsPoints, isPassFail }: Settings,
  cases: readonly CaseWithPoints[] = SUBTASKS,
): string {
  return fillTemplate('judges/cpp/checker.cpp', {
    JUDGE: judge,
    MODE: mode[0].toUpperCase() + mode.slice(1),
    REPORTS_POINTS: String(reportsPoints),
    IS_PASS_FAIL: String(isPassFail),
    SUBTASKS: cases
      .map(({ n, z0, maxScore, fingerprint = -1 }) => `{${n}, ${z0}, ${maxScore}, ${fingerprint}}`)
      .join(', '),
    COSINES: cosineTable(),
  });
}
