import { expect, test } from 'vitest';
import { upTo } from '../testing/cases.js';
import { contestResults, INVALID, MISSING, resultWith, standingWith } from '../testing/reports.js';
import { notesOf, reasonsOf, standingsAsJson } from './standings.js';

test.each([
  [{}, []],
  [{ 1: INVALID, 2: INVALID }, ['it is junk']],
  [{ 1: MISSING, 2: INVALID, 3: MISSING }, ['it is junk', 'no output for 1.in and 3.in']],
  [Object.fromEntries(upTo(6).map((id) => [id, MISSING])), ['no outputs were found']],
])('each cause of a zero is given once, and a sample needs no output (%#)', (changes, reasons) => {
  const cases = [...contestResults(changes), resultWith({ name: 'sample', ...MISSING })];
  expect(reasonsOf(standingWith('ann', 1, cases))).toEqual(reasons);
});

const CLASS = {
  rows: [
    standingWith('quiet', 1, contestResults({ 1: { warnings: ['the input has a BOM'] } })),
    standingWith('marked', 1, contestResults({ 1: { warnings: ['the output has a BOM'] } })),
    standingWith('short', 3, contestResults({ 1: MISSING })),
    standingWith('mixed', 3, contestResults({ 1: INVALID }), { serious: ['two folders'], harmless: ['from v2'] }),
  ],
  warnings: ['the input has a BOM'],
};

test("the notes that can change a mark come first, then the zeros, and a warning about an input is nobody's", () => {
  expect(notesOf(CLASS, true)).toEqual([
    'mixed: two folders; it is junk; from v2',
    'short: no output for 1.in',
    'marked: the output has a BOM',
  ]);
  expect(notesOf(CLASS, false)).toEqual(['mixed: two folders; from v2', 'marked: the output has a BOM']);
});

test('in a large class, only harmless notes are left out', () => {
  const twelve = (changes, fields) => upTo(12).map((k) => standingWith(`s${k}`, 1, contestResults(changes), fields));
  const rows = [...twelve({}, { harmless: ['x'] }), ...twelve({ 1: INVALID }), ...twelve({}, { serious: ['y'] })];
  expect(notesOf({ rows, warnings: [] }, true)).toEqual([
    ...upTo(12).map((k) => `s${k}: y`),
    ...upTo(12).map((k) => `s${k}: it is junk`),
    ...upTo(9).map((k) => `s${k}: x`),
    '3 more have notes that change no mark; --csv has them all',
  ]);
});

test("the JSON has the class's warnings, and then each contestant's under their name", () => {
  expect(standingsAsJson(CLASS).warnings).toEqual(['the input has a BOM', 'mixed: two folders', 'mixed: from v2']);
});
