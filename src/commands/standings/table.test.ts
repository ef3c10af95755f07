import { expect, test } from 'vitest';
import {
  contestResults,
  FULL,
  INVALID,
  linesBelow,
  MISSING,
  PLAIN,
  resultWith,
  rowsOf,
  setColumns,
  standingWith,
} from '../../testing/reports.js';
import { renderStandings } from './table.js';

const render = (rows, showsAngles = false) => renderStandings({ rows, notes: [] }, showsAngles, PLAIN);
const setOf = (...verdicts) =>
  verdicts.map((fields, index) => resultWith({ name: `${'abcdefghij'[index]}.in`, ...fields }));

const CLASS = [
  standingWith('ann', 1, contestResults({ 6: { z: 0, fraction: 0 } })),
  standingWith('bob', 2, contestResults({ 1: { z: 90, fraction: 0.875 }, 2: INVALID, 6: MISSING })),
];

test('the contest has points by subtask, with a star for each best that is over 0', () => {
  const report = render(CLASS);
  expect(rowsOf(report)).toEqual([
    '# | Name | 1 | 2 | 3 | 4 | 5 | 6 | Total',
    '1 | ann | 10.00* | 15.00* | 15.00* | 20.00* | 20.00* | 0.00 | 80',
    '2 | bob | 8.75 | x | 15.00* | 20.00* | 20.00* | - | 64',
  ]);
  expect(linesBelow(report)).toEqual([
    'Points by subtask; * the best, x invalid, - missing',
    '- bob: it is junk; no output for 6.in',
  ]);
});

test('a narrow terminal gets one decimal', () => {
  setColumns(71);
  expect(rowsOf(render(CLASS))[2]).toMatch(/^2 \| bob \| 8.7 \|/);
});

test('another set has percentages, and only a full case reads as 100', () => {
  const rows = [standingWith('ann', 1, setOf({}, FULL, { fraction: 1 - 2 ** -53 }))];
  expect(rowsOf(render(rows))).toEqual(['# | Name | 1 | 2 | 3 | Mean', '1 | ann | 50.0* | 100.0* | 99.9* | 83.3 %']);
  expect(linesBelow(render(rows))[0]).toMatch(/^Percentages for 1: a.in, 2: b.in, 3: c.in; /);
  expect(linesBelow(render(rows, true))[0]).toMatch(/^Z in degrees for 1: a.in/);
});

test('with over six cases the verdicts are counted, and a case without a route adds 0 to the mean Z', () => {
  const cases = setOf(FULL, FULL, FULL, FULL, { z: 20 }, INVALID, INVALID, MISSING, MISSING, MISSING);
  const rows = [standingWith('ann', 1, cases)];
  expect(rowsOf(render(rows))).toEqual([
    '# | Name | Full | Partial | Invalid | Missing | Mean',
    '1 | ann | 4 | 1 | 2 | 3 | 45.0 %',
  ]);
  expect(linesBelow(render(rows))).toEqual(['- ann: it is junk; no output for h.in, i.in and j.in']);
  expect(rowsOf(render(rows, true))).toEqual([
    '# | Name | Full | Partial | Invalid | Missing | Mean Z | Mean',
    '1 | ann | 4 | 1 | 2 | 3 | 70.000° | 45.0 %',
  ]);
});

test('names that differ only far from both ends are still told apart', () => {
  const names = ['a', 'b'].map((letter) => `${'x'.repeat(14)}${letter}${'y'.repeat(14)}`);
  const report = render([...names, 'other'].map((name) => standingWith(name, 1, contestResults())));
  expect(report).toMatch(/xa|ay/);
  expect(report).toMatch(/xb|by/);
});
