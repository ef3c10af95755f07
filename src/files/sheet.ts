// A table as a spreadsheet saves it: with commas, semicolons or tabs, and in UTF-8, UTF-16 or a Windows code page.
import { parse, type Info } from 'csv-parse/sync';
import { decode, LINE_END } from '../format/decode.js';
import { FaultError } from '../format/diagnostic.js';
import { legacyReadingsOf } from './source/legacy-names.js';
import { isUnread, type SourceFile } from './source/source.js';

export interface SheetRow {
  line: number;
  /** As they stand in the file, less their quotes. */
  cells: string[];
}

export interface Sheet {
  delimiter: string;
  /** Empty ones too. */
  rows: SheetRow[];
}

/** What the file's text may be, the likeliest first. Only a code page leaves any doubt. */
export function readingsOf({ path, read }: SourceFile): string[] {
  const bytes = read();
  if (isUnread(bytes)) throw new FaultError({ file: path, line: null, message: bytes.reason });
  const decoded = decode(bytes);
  if (decoded.ok) return [decoded.value];
  if (decoded.mayBeCodePage) return legacyReadingsOf(bytes);
  throw new FaultError({ ...decoded.refusal, file: path });
}

function delimiterOf(text: string): string {
  const lines = text.replace(/"[^"]*"/g, '').split(LINE_END);
  const linesWith = (mark: string) => lines.filter((line) => line.includes(mark)).length;
  // In a tie the comma is the last choice, since it may stand within a name or a number.
  const [likeliest] = ['\t', ';', ','].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(likeliest) > 0 ? likeliest : ',';
}

export function parseSheet(text: string, path: string): Sheet {
  const [hint, hinted] = /^sep=([,;\t])\r?\n/.exec(text) ?? [];
  const delimiter = hinted ?? delimiterOf(text);
  const options = { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };
  // A space before an opening quote is how people type a list, and is no part of the cell.
  const ltrim = text.includes(`${delimiter} "`) && delimiter !== '\t';
  try {
    const records = parse(text, { ...options, ltrim, from: hint ? 2 : 1, info: true }) as unknown as {
      record: string[];
      info: Info;
    }[];
    return { delimiter, rows: records.map(({ record, info }) => ({ line: info.lines, cells: record })) };
  } catch (error) {
    throw new FaultError({ file: path, line: null, message: (error as Error).message });
  }
}
