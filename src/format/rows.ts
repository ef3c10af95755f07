// Text to rows of integers, noting each harmless oddity ("quirk") that a judge may still refuse.
import { decode, LINE_END, lineAt, type FileData } from './decode.js';
import { refuse, type Diagnostic, type Parsed, type ReadMode } from './diagnostic.js';
import { quote } from './text.js';

/** A line that is not blank. */
export interface Row {
  line: number;
  text: string;
  /** Null when the line holds anything but integers. */
  values: number[] | null;
}

const PLAIN_INTEGER = /^(0|-?[1-9]\d*)$/;
const INTEGER = /^[+-]?\d+$/;
const PASTED = /[\u00a0\u2007\u2009\u202f\u3000\u2212\uff0d\uff10-\uff19]/g;
const CTRL_Z = '\x1a';

function pastedToAscii(character: string): string {
  if (character === '\u2212' || character === '\uff0d') return '-';
  return character >= '\uff10' ? String(character.charCodeAt(0) - 0xff10) : ' ';
}

/** Removes what concerns the text as a whole, and adds it to `quirks`. */
function normalize(text: string, acceptPasted: boolean, quirks: Diagnostic[]): string {
  const trimmed = text.trimEnd();
  if (trimmed.endsWith(CTRL_Z)) {
    quirks.push({ line: lineAt(trimmed, trimmed.length), message: 'the file ends with a Ctrl-Z' });
    text = trimmed.slice(0, -1);
  }
  const loneReturn = text.search(/\r(?!\n)/);
  if (loneReturn >= 0) {
    quirks.push({ line: lineAt(text, loneReturn), message: 'the line ends with a lone CR, not LF or CRLF' });
  }
  const pasted = acceptPasted ? text.search(PASTED) : -1;
  if (pasted < 0) return text;
  const code = text.charCodeAt(pasted).toString(16).toUpperCase().padStart(4, '0');
  const message = `found U+${code}, as in text pasted from a page, in place of an ASCII space, minus or digit`;
  quirks.push({ line: lineAt(text, pasted), message });
  return text.replace(PASTED, pastedToAscii);
}

function splitRows(text: string, quirks: Diagnostic[]): Row[] {
  const rows: Row[] = [];
  let innerBlank: Diagnostic | undefined;
  let oddNumber: Diagnostic | undefined;
  const lines = text.split(LINE_END);
  for (let line = 1; line <= lines.length; line++) {
    const lineText = lines[line - 1];
    const tokens = lineText.match(/[^ \t]+/g);
    if (!tokens) continue;
    // Adding 0 turns −0 into 0.
    const values = tokens.every((token) => INTEGER.test(token)) ? tokens.map((token) => Number(token) + 0) : null;
    const odd = values && tokens.find((token) => !PLAIN_INTEGER.test(token));
    if (odd) oddNumber ??= { line, message: `${quote(odd)} has a needless sign or leading zero` };
    if (line > rows.length + 1) innerBlank ??= { line: rows.length + 1, message: 'the line is blank' };
    rows.push({ line, text: lineText, values });
  }
  if (innerBlank) quirks.push(innerBlank);
  if (oddNumber) quirks.push(oddNumber);
  return rows;
}

/** At least one row, with the quirks as warnings. Only inputs may hold characters pasted from a page. */
export function readRows(data: FileData, role: 'input' | 'output'): Parsed<Row[]> {
  const decoded = decode(data);
  if (!decoded.ok) return decoded;
  const quirks = decoded.warnings;
  const rows = splitRows(normalize(decoded.value, role === 'input', quirks), quirks);
  if (rows.length === 0) return refuse(null, 'the file is empty');
  return { ok: true, value: rows, warnings: quirks };
}

/** Accepts a file that is sound but for its quirks, as far as the mode allows. */
export function settleQuirks<T>(value: T, quirks: readonly Diagnostic[], mode: ReadMode): Parsed<T> {
  if (mode === 'lenient' || quirks.length === 0) return { ok: true, value, warnings: [] };
  if (mode === 'strict') return refuse(quirks[0].line, `${quirks[0].message}; --strict refuses this`);
  const warnings = quirks.map(({ line, message }) => ({ line, message: `${message}; a judge may refuse this` }));
  return { ok: true, value, warnings };
}
