import type { ChalkInstance } from 'chalk';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import type { Status } from '../../grade/result.js';

const NARROWEST = 40;
const WIDEST = 80;

/**
 * Returns the width for reports: the terminal's width, or else the variable COLUMNS, clamped to the supported range.
 */
export function terminalWidth(): number {
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || WIDEST;
  return Math.max(NARROWEST, Math.min(WIDEST, Math.floor(columns)));
}

const STATUS_COLOURS = { full: 'green', partial: 'yellow', invalid: 'red', missing: 'red' } as const;

export function paintStatus(status: Status, paint: ChalkInstance): string {
  return paint[STATUS_COLOURS[status]](status);
}

/** A text's width in terminal columns. Most cells are plain figures, which need no search for wide characters. */
export function widthOf(text: string): number {
  return /^[ -~°]*$/.test(text) ? text.length : stringWidth(text);
}

/** Wraps text at spaces to fit the terminal. A long path is not broken, so that the user can copy it. */
export function wrap(text: string, indent: number, width = terminalWidth()): string {
  return wrapAnsi(text, width - indent).replaceAll('\n', `\n${' '.repeat(indent)}`);
}
