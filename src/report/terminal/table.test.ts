import { Chalk } from 'chalk';
import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { renderTable } from './table.js';

const COLUMNS = [{ title: 'Name', kind: 'name', cell: (row) => row }];
const linesOf = (rows) =>
  renderTable(rows, COLUMNS, new Chalk({ level: 0 }))
    .trimEnd()
    .split('\n');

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
