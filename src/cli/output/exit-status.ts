import { failedCases, type SetResult } from '../../grade/set.js';
import { EXIT } from './console.js';

export function exitStatusOf(set: SetResult, interrupt?: AbortSignal): number {
  if (interrupt?.aborted) return EXIT.interrupted;
  return failedCases(set).length === 0 ? EXIT.ok : EXIT.rejected;
}
