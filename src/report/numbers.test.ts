import { expect, test } from 'vitest';
import { tableFor } from '../grade/table.js';
import { TABLE } from '../testing/cases.js';
import { degrees, percentage, pointsOutOf, shortfall, truncated } from './numbers.js';
import { meanText, totalText } from './wording.js';

test('a figure just under full marks never reads as full marks', () => {
  expect(degrees(44.999999999999986)).toBe('44.99999°');
  expect(shortfall(44.999999999999986, 45)).toBe('1.4e-14°');
  expect(percentage(1 - 2 ** -53)).toBe('99.9 %');
  expect(pointsOutOf(14.999999999999998, 15)).toBe('14.99 / 15');
});

test('exact and tiny figures read as they are', () => {
  expect([truncated(14.1, 2), truncated(0, 2), truncated(8.5e-7, 3)]).toEqual(['14.10', '0.00', '0.000']);
  expect([percentage(1), percentage(0.29), percentage(0)]).toEqual(['100.0 %', '29.0 %', '0.0 %']);
});

test('a total that rounds to 100 says that it is not full', () => {
  const cases = TABLE.map((_, index) => ({
    name: `${index}`,
    subtask: index + 1,
    status: index === 0 ? 'partial' : 'full',
  }));
  expect(totalText({ cases, table: tableFor(cases), total: { exact: 100, rounded: 100, max: 100 } }).value).toBe(
    '100 / 100 (99.99 before rounding; not every subtask is full)',
  );
});

test('a mean that rounds to 1 reads as 100 % only if every case is full', () => {
  const full = { status: 'full', fraction: 1 };
  expect(meanText([full, { status: 'partial', fraction: 1 - 2 ** -53 }])).toBe('99.9 %');
  expect(meanText([full, full])).toBe('100.0 %');
});

test('full marks with many decimals are shown whole, and any less is cut', () => {
  expect(pointsOutOf(2.125, 2.125)).toBe('2.125 / 2.125');
  expect(pointsOutOf(2.124, 2.125)).toBe('2.12 / 2.125');
});

test('a total is full only if every subtask is', () => {
  const cases = TABLE.map((_, index) => ({ name: `${index}`, subtask: index + 1, status: 'full' }));
  const textFor = (exact, cases) =>
    totalText({ cases, table: tableFor(cases), total: { exact, rounded: 100, max: 100 } }).value;
  expect(textFor(100, cases)).toBe('100 / 100 (100.00 before rounding)');
  // The full case of a subtask may be an extra one, while the one that counts is not full.
  const counting = { name: 'input_01.txt', subtask: 1, status: 'partial' };
  expect(textFor(99.75, [...cases, counting])).toBe('100 / 100 (99.75 before rounding; not every subtask is full)');
});
