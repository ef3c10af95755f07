import { failedCases, type GradedSet } from '../../grade/set.js';

export const EXIT = { ok: 0, rejected: 1, failed: 2, interrupted: 130 } as const;

export function exitStatusOf(set: GradedSet, interrupt?: AbortSignal): number {
  if (interrupt?.aborted) return EXIT.interrupted;
  return failedCases(set).length === 0 ? EXIT.ok : EXIT.rejected;
}
