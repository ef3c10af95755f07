// Users' text made safe to show.

const MAX_QUOTE_LENGTH = 40;
export const MAX_LISTED = 6;
/** What can control or reorder a display, and the two code points that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\ufff9-\ufffb\ufffe\uffff]/gu;
/** Ordinary spelling in a name. Within a quoted line, though, one of these may be just what is wrong with it. */
const INVISIBLE = /[\xa0\xad\u200b-\u200d\u202f\u2060-\u2065\ufeff]/g;

export function escapeCharacter(character: string): string {
  return character === '\t' ? '\\t' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

/** For a log that is shown as it comes: its lines and tabs stay, and its colours go. */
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

/** "a and b", "a, b and c", or the first few and how many more. */
export function listed(names: readonly string[]): string {
  const shown = capped(names, MAX_LISTED, (count) => `${count} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/**
 * Cuts a list to `most` items, of which the last says how many are left out. Never use it on something that can change
 * a mark.
 */
export function capped<Item>(items: readonly Item[], most: number, sayRest: (count: number) => Item): Item[] {
  return items.length > most ? [...items.slice(0, most - 1), sayRest(items.length - most + 1)] : [...items];
}

export function folderInWords(path: string): string {
  return /^\.[\\/]?$/.test(path) ? 'this folder' : path;
}
