// A roster as people save it: a line for each student, with the name and then any ids.
import { parse, type Info } from 'csv-parse/sync';
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import { listed, quote } from '../../common/text.js';
import { reasonOf } from '../../files/disk/system-error.js';
import { diskFile } from '../../files/source/disk.js';
import { decodeLegacyText } from '../../files/source/legacy-names.js';
import { isUnread } from '../../files/source/source.js';
import { decode, LINE_END } from '../../format/decode.js';
import { locate } from '../../format/diagnostic.js';
import { plainWordsOf, type Student } from './roster.js';

interface Row {
  line: number;
  cells: string[];
}

/** A title of a column. No person or id is called so. */
const TITLE =
  /^((full|first|last|given|family|student|user|github|sis|e)[ _-]?)*(names?|surname|students?|login|id|number|mail( address)?|氏名|名前|姓名|이름)$/i;
const TITLE_OF_NAME = /^(?!.*(user|github)).*(name|名|이름)|^students?$/i;
/** A heading or a date may stand above the titles. */
const MAX_ROWS_ABOVE_TITLES = 5;

function readText(path: string): string {
  const bytes = diskFile(path).read();
  if (isUnread(bytes)) throw new AerobaticsError(`the roster ${path}: ${bytes.reason}`);
  const decoded = decode(bytes);
  if (decoded.ok) return decoded.value;
  const isText = decoded.refusal.line !== null && !bytes.includes(0);
  if (isText) return decodeLegacyText(bytes);
  throw new AerobaticsError(`the roster ${locate(path, decoded.refusal)}`);
}

function readRows(path: string): Row[] {
  const text = readText(path).replace(/^sep=.(?=\r?\n)/, '');
  const lines = text.replace(/"[^"]*"/g, '').split(LINE_END);
  const linesWith = (mark: string) => lines.filter((line) => line.includes(mark)).length;
  // In a tie the comma is the last choice, since it may stand within a name.
  const [delimiter] = ['\t', ';', ','].sort((a, b) => linesWith(b) - linesWith(a));
  const options = { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };
  try {
    const records = parse(text, { ...options, ltrim: delimiter !== '\t', info: true }) as unknown as {
      record: string[];
      info: Info;
    }[];
    const rows = records.map(({ record, info }) => ({ line: info.lines, cells: record.map((cell) => cell.trim()) }));
    return rows.filter(({ cells }) => cells.some((cell) => plainWordsOf(cell).length > 0));
  } catch (error) {
    throw new AerobaticsError(`the roster ${path}: ${reasonOf(error)}`);
  }
}

function refuseShared(path: string, what: string, texts: readonly { text: string; line: number }[]): void {
  for (const same of groupBy(texts, ({ text }) => plainWordsOf(text).join(' ')).values()) {
    const lines = [...new Set(same.map(({ line }) => String(line)))];
    if (lines.length < 2) continue;
    const advice =
      what === 'name' ? 'make the names differ, and give each an id' : 'keep only names and ids in the roster';
    throw new AerobaticsError(`${path}, lines ${listed(lines)}: the same ${what}, ${quote(same[0].text)}; ${advice}`);
  }
}

export function readRoster(path: string): Student[] {
  const rows = readRows(path);
  const top = rows.slice(0, MAX_ROWS_ABOVE_TITLES + 1);
  const titlesAt = top.findLastIndex(({ cells }) => cells.some((cell) => TITLE.test(cell)));
  const body = rows.slice(titlesAt + 1);
  const titled = (rows[titlesAt]?.cells ?? []).flatMap((title, column) => (TITLE_OF_NAME.test(title) ? column : []));
  const firstFilled = body.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const nameColumns = titled.length > 0 ? titled : [firstFilled];
  const students = body.map(({ line, cells }) => {
    const name = nameColumns.flatMap((column) => cells[column] || []).join(' ');
    if (name === '') throw new AerobaticsError(`${path}, line ${line}: the student's name is missing`);
    const ids = cells.filter((cell, column) => plainWordsOf(cell).length > 0 && !nameColumns.includes(column));
    return { line, name, ids };
  });
  if (students.length === 0) throw new AerobaticsError(`the roster ${path} has no students; give each a line`);
  refuseShared(
    path,
    'name',
    students.map(({ name, line }) => ({ text: name, line })),
  );
  refuseShared(
    path,
    'id',
    students.flatMap(({ ids, line }) => ids.map((text) => ({ text, line }))),
  );
  return students;
}
