// Parses text into rows of integers. Records each "quirk": a harmless format deviation that a judge may still reject.
import { decode, LINE_END, lineAt, type FileData } from './decode.js';
import { refuse, type Diagnostic, type Parsed, type ReadMode } from './diagnostic.js';
import { quote } from '../common/text.js';

/** A non-blank line of the file. */
export interface TextRow {
  line: number;
  text: string;
  /** The integers on the line, or null if the line contains anything else. */
  values: number[] | null;
}

const SPACE = ' '.charCodeAt(0);
const TAB = '\t'.charCodeAt(0);
const PLUS = '+'.charCodeAt(0);
const MINUS = '-'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const LOOKALIKES = /[\u00a0\u2007\u2009\u202f\u3000\u2212\uff0d\uff10-\uff19]/g;
const CTRL_Z = '\x1a';

function lookalikeToAscii(character: string): string {
  if (character === '\u2212' || character === '\uff0d') return '-';
  return character >= '\uff10' ? String(character.charCodeAt(0) - 0xff10) : ' ';
}

/** Strips a final Ctrl-Z and maps Unicode lookalikes to ASCII. Adds these and any lone CR to `quirks`. */
function normalize(text: string, acceptsLookalikes: boolean, quirks: Diagnostic[]): string {
  const trimmed = text.trimEnd();
  if (trimmed.endsWith(CTRL_Z)) {
    quirks.push({ line: lineAt(trimmed, trimmed.length), message: 'the file ends with a Ctrl-Z' });
    text = trimmed.slice(0, -1);
  }
  const loneReturn = text.search(/\r(?!\n)/);
  if (loneReturn >= 0) {
    quirks.push({ line: lineAt(text, loneReturn), message: 'the line ends with a lone CR, not LF or CRLF' });
  }
  const lookalikeAt = acceptsLookalikes ? text.search(LOOKALIKES) : -1;
  if (lookalikeAt < 0) return text;
  const code = text.charCodeAt(lookalikeAt).toString(16).toUpperCase().padStart(4, '0');
  const message = `found U+${code}, as in text pasted from a page, in place of an ASCII space, minus or digit`;
  quirks.push({ line: lineAt(text, lookalikeAt), message });
  return text.replace(LOOKALIKES, lookalikeToAscii);
}

/** Parses a line of integers, or returns null. Reports each token with a needless sign or leading zero. */
function integersOf(text: string, onNonCanonical: (token: string) => void): number[] | null {
  let values: number[] | null = null;
  for (let at = 0; at < text.length; at++) {
    const first = text.charCodeAt(at);
    if (first === SPACE || first === TAB) continue;
    const tokenStart = at;
    if (first === MINUS || first === PLUS) at++;
    const digitsStart = at;
    let size = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB) break;
      if (code < ZERO || code > ZERO + 9) return null;
      size = 10 * size + (code - ZERO);
      at++;
    }
    if (at === digitsStart) return null;
    const hasNeedlessZero = text.charCodeAt(digitsStart) === ZERO && at - tokenStart > 1;
    if (first === PLUS || hasNeedlessZero) onNonCanonical(text.slice(tokenStart, at));
    // Subtracting from 0 avoids the −0 that negating a zero would give.
    const value = first === MINUS ? 0 - size : size;
    // An array literal with one value uses far less memory than an empty array that grows by `push`.
    if (values) values.push(value);
    else values = [value];
  }
  return values ?? [];
}

function splitRows(text: string, quirks: Diagnostic[]): TextRow[] {
  const rows: TextRow[] = [];
  let innerBlank: Diagnostic | undefined;
  let nonCanonical: Diagnostic | undefined;
  let line = 0;
  const onNonCanonical = (token: string) => {
    nonCanonical ??= { line, message: `${quote(token)} has a needless sign or leading zero` };
  };
  // Splitting on a string is faster than splitting on a regular expression.
  const lines = text.split(text.includes('\r') ? LINE_END : '\n');
  for (const lineText of lines) {
    line++;
    const values = integersOf(lineText, onNonCanonical);
    if (values?.length === 0) continue;
    if (line > rows.length + 1) innerBlank ??= { line: rows.length + 1, message: 'the line is blank' };
    rows.push({ line, text: lineText, values });
  }
  if (innerBlank) quirks.push(innerBlank);
  if (nonCanonical) quirks.push(nonCanonical);
  return rows;
}

/** Returns at least one row, with quirks as warnings. Unicode lookalikes of ASCII are accepted only in inputs. */
export function readRows(data: FileData, role: 'input' | 'output'): Parsed<TextRow[]> {
  const decoded = decode(data);
  if (!decoded.ok) return { ok: false, refusal: decoded.refusal };
  const quirks = decoded.warnings;
  const rows = splitRows(normalize(decoded.value, role === 'input', quirks), quirks);
  if (rows.length === 0) return refuse(null, 'the file is empty');
  return { ok: true, value: rows, warnings: quirks };
}

/** Turns the quirks of an otherwise valid file into an error (strict), warnings (default) or nothing (lenient). */
export function applyReadMode<T>(value: T, quirks: readonly Diagnostic[], mode: ReadMode): Parsed<T> {
  if (mode === 'lenient' || quirks.length === 0) return { ok: true, value, warnings: [] };
  if (mode === 'strict') return refuse(quirks[0].line, `${quirks[0].message}; --strict refuses this`);
  const warnings = quirks.map(({ line, message }) => ({ line, message: `${message}; a judge may refuse this` }));
  return { ok: true, value, warnings };
}
