import { expect, test } from 'vitest';
import { contestResults, FULL, INVALID, linesBelow, PLAIN, resultWith, rowsOf } from '../../testing/reports.js';
import { tableFor } from '../../grade/table.js';
import { columnsWithFile, renderSet } from './set.js';

test("the contest's table has each case's figures, and below it the reasons, the origin and the total", () => {
  const cases = contestResults({
    1: { origin: 'official' },
    2: { status: 'partial', z: 90, fraction: 0.5 },
    3: INVALID,
  });
  const report = renderSet({ cases, table: tableFor(cases), total: { exact: 77.5, rounded: 78, max: 100 } }, PLAIN);
  expect(rowsOf(report).slice(0, 4)).toEqual([
    '# | Input | N | Z0 | Z | Verdict | Score',
    '1 | 1.in | 15 | 100° | 170.000° | full | 10.00 / 10',
    '2 | 2.in | 200 | 143° | 90.000° | partial | 7.50 / 15',
    '3 | 3.in | 200 | 134° | - | invalid | 0.00 / 15',
  ]);
  expect(linesBelow(report)).toEqual([
    '- it is junk',
    '1.in is an official input.',
    'Total: 78 / 100 (77.50 before rounding)',
  ]);
});

test('another set has percentages and their mean, and may say which file each route is from', () => {
  const cases = [resultWith({ ...FULL, file: 'v2/a.out' }), resultWith({ name: 'b.in', ...INVALID, file: null })];
  const report = renderSet(
    { cases, total: null, table: tableFor([]) },
    PLAIN,
    columnsWithFile(({ file }) => file),
  );
  expect(rowsOf(report)).toEqual([
    'Input | Z | Verdict | Score | From',
    'a.in | 170.000° | full | 100.0 % | v2/a.out',
    'b.in | - | invalid | 0.0 % | -',
  ]);
  expect(linesBelow(report)).toEqual(['- it is junk', 'Mean: 50.0 % over 2 cases']);
});

test("an input's name and a file's path stay text", () => {
  const cases = [resultWith({ name: 'a\x1b[2J', file: 'b\x1b[2J' })];
  const columns = columnsWithFile(({ file }) => file);
  expect(rowsOf(renderSet({ cases, total: null, table: tableFor([]) }, PLAIN, columns))[1]).toMatch(
    /^a\\u001b\[2J .* b\\u001b\[2J$/,
  );
});
