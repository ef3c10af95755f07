// Helpers that make users' text safe to display.

const MAX_QUOTE_LENGTH = 40;
export const MAX_LISTED = 6;
/** Matches characters that control or reorder a display, and the two code points that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\ufff9-\ufffb\ufffe\uffff]/gu;
/** Matches invisible characters. They are harmless in a name, but may be the very fault in a quoted line of a file. */
const INVISIBLE = /[\xa0\xad\u200b-\u200d\u202f\u2060-\u2065\ufeff]/g;

export function escapeCharacter(character: string): string {
  return character === '\t' ? '\\t' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

/** Makes a program's live log safe to display. Line breaks and tabs are kept, and colour codes are removed. */
export function printableLog(text: string): string {
  // eslint-disable-next-line no-control-regex
  const plain = text.replace(/\x1b\[[\d;]*[mK]/g, '');
  return plain.replace(/[^\t\r\n]+/g, printable);
}

export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}

export function quote(text: string): string {
  return `"${printable(shorten(text, MAX_QUOTE_LENGTH)).replace(INVISIBLE, escapeCharacter)}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Joins names as "a and b" or "a, b and c". A long list is cut short, and says how many names were left out. */
export function listed(names: readonly string[]): string {
  const shown = capped(names, MAX_LISTED, (count) => `${count} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/**
 * Cuts a list to `most` items, of which the last says how many were left out. Never use this function on a list whose
 * hidden items could change a mark.
 */
export function capped<Item>(items: readonly Item[], most: number, sayRest: (count: number) => Item): Item[] {
  return items.length > most ? [...items.slice(0, most - 1), sayRest(items.length - most + 1)] : [...items];
}

export function folderInWords(path: string): string {
  return /^\.[\\/]?$/.test(path) ? 'this folder' : path;
}
