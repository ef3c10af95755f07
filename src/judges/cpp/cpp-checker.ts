import { largestCosineReaching } from '../../task/angle.js';
import { MAX_Z0 } from '../../task/limits.js';
import { SUBTASKS } from '../../task/subtasks.js';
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

/** One C++ source file, which gives the same verdicts as the Node checker. */
export function cppChecker({ judge, mode, reportsPoints, isPassFail }: Settings): string {
  return fillTemplate('cpp/checker.cpp', {
    JUDGE: judge,
    MODE: mode[0].toUpperCase() + mode.slice(1),
    REPORTS_POINTS: String(reportsPoints),
    IS_PASS_FAIL: String(isPassFail),
    SUBTASKS: SUBTASKS.map(({ n, z0, maxScore }) => `{${n}, ${z0}, ${maxScore}}`).join(', '),
    COSINES: cosineTable(),
  });
}
