// A roster as people save it: a line for each student, with the name and then any ids.
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import { listed, quote } from '../../common/text.js';
import { parseSheet, readingsOf, type Row } from '../../files/sheet.js';
import { diskFile } from '../../files/source/disk.js';
import { plainWordsOf, type Student } from './roster.js';

/** A title of a column. No person or id is called so. */
const TITLE =
  /^((full|first|last|given|family|student|user|github|sis|e)[ _-]?)*(names?|surname|students?|login|id|number|mail( address)?|氏名|名前|姓名|이름)$/i;
const TITLE_OF_NAME = /^(?!.*(user|github)).*(name|名|이름)|^students?$/i;
/** A heading or a date may stand above the titles. */
const MAX_ROWS_ABOVE_TITLES = 5;

function readRows(path: string): Row[] {
  const { rows } = parseSheet(readingsOf(diskFile(path))[0], path);
  const trimmed = rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.trim()) }));
  return trimmed.filter(({ cells }) => cells.some((cell) => plainWordsOf(cell).length > 0));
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
