import { isValid, type CaseResult } from '../grade/result.js';
import { EXIT } from './console.js';

export function exitStatusOf(cases: readonly CaseResult[]): number {
  return cases.every(isValid) ? EXIT.ok : EXIT.rejected;
}
