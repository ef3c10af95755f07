import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { PLAIN, setColumns } from '../../testing/reports.js';
import { renderTable } from './table.js';

const COLUMNS = [{ title: 'Name', kind: 'name', cell: (row) => row }];
const linesOf = (rows) => renderTable(rows, COLUMNS, PLAIN).trimEnd().split('\n');

test.each([1, 25, 26, 60])('%d rows make one table', (count) => {
  const rows = upTo(count).map(String);
  const body = rows.map((row) => `│ ${row.padEnd(4)} │`);
  expect(linesOf(rows)).toEqual(['┌──────┐', '│ Name │', '├──────┤', ...body, '└──────┘']);
});

test('a long name keeps both its ends, and a line break stays in its row', () => {
  const [, , , long, broken] = linesOf([`first${'-'.repeat(99)}last`, 'a\nb']);
  expect(long).toMatch(/^│ first-+…-+last │$/);
  expect(long).toHaveLength(80);
  expect(broken).toContain('a\\u000ab');
});

/** A name of 20 letters, an optional number of 9 digits, and a word of so many letters. */
function rowAtWidth40(letters) {
  setColumns(40);
  const columns = [
    { title: 'Name', kind: 'name', cell: () => 'abcdefghijklmnopqrst' },
    { title: 'N', kind: 'number', isOptional: true, cell: () => '123456789' },
    { title: 'Word', kind: 'word', cell: () => 'w'.repeat(letters) },
  ];
  return renderTable([{}], columns, PLAIN)
    .split('\n')
    .find((line) => line.includes('www'));
}

test.each([
  ['shortens the names', 9, '│ abc…mnopqrst │ 123456789 │ wwwwwwwww │'],
  ['then drops its borders', 15, `abc…mnopqrst  123456789  ${'w'.repeat(15)}`],
  ['then drops an optional column', 21, `│ abc…mnopqrst │ ${'w'.repeat(21)} │`],
  ['and at last squeezes the names', 33, `a…qrst ${'w'.repeat(33)}`],
])('a table that is too wide %s', (_, letters, row) => expect(rowAtWidth40(letters)).toBe(row));

test('a path is escaped as a name is, and keeps its end', () => {
  const columns = [{ title: 'From', kind: 'path', cell: () => `${'d/'.repeat(50)}a\x1b.out` }];
  expect(renderTable([{}], columns, PLAIN)).toContain(`│ …${'d/'.repeat(32)}a\\u001b.out │`);
});
