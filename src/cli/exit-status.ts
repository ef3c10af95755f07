import { isValid, type CaseResult } from '../grade/result.js';
import { EXIT } from './console.js';

export function exitStatusOf(cases: readonly CaseResult[], interrupt?: AbortSignal): number {
  if (interrupt?.aborted) return EXIT.interrupted;
  return cases.every(isValid) ? EXIT.ok : EXIT.rejected;
}
