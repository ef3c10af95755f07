import { printable } from '../common/text.js';
import { inWords } from './notes.js';

/**
 * Renders JSON that is safe to print on a terminal. JSON.stringify alone does not escape C1 control characters or
 * bidirectional overrides.
 */
export function renderJson(value: unknown): string {
  return `${JSON.stringify(inWords(value), null, 2).split('\n').map(printable).join('\n')}\n`;
}
