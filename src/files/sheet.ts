// Reads a table as a spreadsheet saves it: with commas, semicolons or tabs, and in UTF-8, UTF-16 or a Windows code page.
import { parse, type Info } from 'csv-parse/sync';
import { decode, LINE_END } from '../format/decode.js';
import { FaultError } from '../format/diagnostic.js';
import { legacyReadingsOf } from './source/legacy-names.js';
import { isUnread, type SourceFile } from './source/source.js';

export interface SheetRow {
  line: number;
  /** The cells without their quotes. Empty cells at the end of the row are left out. */
  cells: string[];
}

export interface Sheet {
  delimiter: string;
  /** Empty rows are included. */
  rows: SheetRow[];
}

/** The possible decodings of the file, the likeliest first. A Unicode file has only one. */
export function readingsOf({ path, read }: SourceFile): string[] {
  const bytes = read();
  if (isUnread(bytes)) throw new FaultError({ file: path, line: null, message: bytes.reason });
  const decoded = decode(bytes);
  if (decoded.ok) return [decoded.value];
  if (decoded.mayBeCodePage) return legacyReadingsOf(bytes);
  throw new FaultError({ ...decoded.refusal, file: path });
}

const CODE_PAGES = 'Windows-1252 Shift_JIS EUC-KR GBK IBM866 Big5 Windows-1251 Windows-1250 Windows-1254'.split(' ');

/** Names the code page that gives this reading of the file. The result is null if the file is Unicode. */
export function codePageOf({ read }: SourceFile, reading: string): string | null {
  const bytes = read();
  if (isUnread(bytes) || decode(bytes).ok) return null;
  // IBM850 is the only code page that we read and TextDecoder lacks.
  return CODE_PAGES.find((name) => new TextDecoder(name).decode(bytes) === reading) ?? 'IBM850';
}

const DELIMITER_HINT = /^sep=([,;\t])\r?\n/;

function delimiterOf(text: string): string {
  const hinted = DELIMITER_HINT.exec(text)?.[1];
  if (hinted) return hinted;
  const lines = text.replace(/"[^"]*"/g, '').split(LINE_END);
  const linesWith = (mark: string) => lines.filter((line) => line.includes(mark)).length;
  // In a tie the comma is the last choice, since it may stand within a name or a number.
  const [likeliest] = ['\t', ';', ','].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(likeliest) > 0 ? likeliest : ',';
}

/**
 * Throws if a quoted cell swallows the following rows. A cell may span lines, but then its closing quote must end the
 * cell. Otherwise that quote was meant to open a later cell.
 */
export function refuseUnclosedQuote(text: string, path: string): void {
  const cellEnd = `[${delimiterOf(text)}\\r\\n]`;
  const quotedCell = new RegExp(`(?:^|(?<=${cellEnd})) *"((?:[^"]+|"")*)(")? *`, 'g');
  for (const { index, 1: contents, 2: closingQuote, 0: cell } of text.matchAll(quotedCell)) {
    const endsCell = new RegExp(`^(${cellEnd}|$)`).test(text.charAt(index + cell.length));
    if (closingQuote && (endsCell || !/[\r\n]/.test(contents))) continue;
    const line = text.slice(0, index).split(LINE_END).length;
    throw new FaultError({ file: path, line, message: 'a quote (") opens a cell here, and is not closed' });
  }
}

export function parseSheet(text: string, path: string): Sheet {
  const delimiter = delimiterOf(text);
  const options = { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };
  // People type a space after the delimiter, and that space is not part of a quoted cell.
  const ltrim = text.includes(`${delimiter} "`) && delimiter !== '\t';
  try {
    const records = parse(text, {
      ...options,
      ltrim,
      from: DELIMITER_HINT.test(text) ? 2 : 1,
      info: true,
    }) as unknown as {
      record: string[];
      info: Info;
    }[];
    return {
      delimiter,
      rows: records.map(({ record, info }) => ({
        line: info.lines,
        cells: record.slice(0, record.findLastIndex(Boolean) + 1),
      })),
    };
  } catch (error) {
    throw new FaultError({ file: path, line: null, message: (error as Error).message });
  }
}
