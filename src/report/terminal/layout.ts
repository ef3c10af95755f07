import type { ChalkInstance } from 'chalk';
import type { Status } from '../../grade/result.js';

export const TERMINAL_WIDTH = 80;

const STATUS_COLOURS = { full: 'green', partial: 'yellow', invalid: 'red', missing: 'red' } as const;

export function paintStatus(status: Status, paint: ChalkInstance): string {
  return paint[STATUS_COLOURS[status]](status);
}

/** Breaks at spaces to fit the terminal. A longer word, such as a path, stays whole so that it can be copied. */
export function wrap(text: string, indent: number): string {
  const lines = [''];
  for (const word of text.split(' ')) {
    const last = lines[lines.length - 1];
    if (last === '') lines[lines.length - 1] = word;
    else if (indent + last.length + 1 + word.length <= TERMINAL_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.join(`\n${' '.repeat(indent)}`);
}
