// Users' text made safe to show.

const MAX_QUOTE_LENGTH = 40;
const MAX_LISTED = 6;
// Controls, invisible characters and direction overrides: whatever can make a terminal show something else.
const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex
  /[\x00-\x1f\x7f-\xa0\xad\u061c\u200b-\u200f\u2028-\u202f\u2060-\u2069\ufeff\ufff9-\ufffb\ufffe\uffff]/g;

export function escapeCharacter(character: string): string {
  return character === '\t' ? '\\t' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}

export function quote(text: string): string {
  return `"${printable(shorten(text, MAX_QUOTE_LENGTH))}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a and b", "a, b and c", or the first few and how many more. */
export function listed(names: readonly string[]): string {
  const shown = capped(names, '');
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** The first few lines, and one that counts the rest: "3 more `what`". */
export function capped(lines: readonly string[], what: string, most = MAX_LISTED): string[] {
  return lines.length > most
    ? [...lines.slice(0, most - 1), `${lines.length - most + 1} more ${what}`.trim()]
    : [...lines];
}
