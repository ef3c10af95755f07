import { printable } from '../common/text.js';
import { inWords } from './notes.js';

/** JSON that is also safe on a terminal: JSON.stringify leaves C1 controls and direction overrides as they are. */
export function renderJson(value: unknown): string {
  return `${JSON.stringify(inWords(value), null, 2).split('\n').map(printable).join('\n')}\n`;
}
