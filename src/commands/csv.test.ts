import { expect, test } from 'vitest';
import { contestResults, FULL, INVALID, MISSING, oddForm, resultWith, standingWith } from '../testing/reports.js';
import { setAsCsv } from './grade/csv.js';
import { standingsAsCsv } from './standings/csv.js';
import { choiceNote } from '../files/choice/notes.js';

const linesOf = (csv) => csv.slice(1).trimEnd().split('\r\n');

const CLASS = {
  rows: [
    standingWith('ann', 1, contestResults({ 1: { source: 'v1' }, 2: { z: 90, fraction: 0.5, source: 'v2' } }), {
      notes: [choiceNote('broken', { files: ['b'], line: 2, message: 'odd' })],
    }),
    standingWith('bob', 2, [...contestResults({ 1: INVALID, 6: MISSING }), resultWith({ name: 'sample', ...MISSING })]),
  ],
  notes: [oddForm('x', 'odd'), oddForm('y', 'even')],
};

test('a class has a column for each subtask, none for a sample, and its own warnings in the first row only', () => {
  expect(linesOf(standingsAsCsv(CLASS, false))).toEqual([
    '"rank","name","subtask 1","subtask 2","subtask 3","subtask 4","subtask 5","subtask 6","total","exact","reasons","sources","warnings","general warnings","to check"',
    '1,"ann",10,7.5,15,20,20,20,93,92.5,"","v1; v2","passed over b, line 2: odd","x: odd; y: even",""',
    '2,"bob",0,15,15,20,20,0,70,70,"it is junk; no output for 6.in","","","",""',
  ]);
});

test('with angles, a case without a route has an empty cell, and the totals stay points', () => {
  expect(linesOf(standingsAsCsv(CLASS, true))[2]).toMatch(/^2,"bob",,170,170,170,170,,70,70,/);
});

test("another set has percentages and their mean, even for a case with a subtask's figures", () => {
  const cases = [resultWith(), resultWith({ name: 'b.in', subtask: 1, score: 10, maxScore: 10, ...FULL })];
  const [titles, row] = linesOf(standingsAsCsv({ rows: [standingWith('ann', 1, cases)], notes: [] }, false));
  expect(titles).toMatch(/^"rank","name","a.in","b.in","mean","reasons",/);
  expect(row).toMatch(/^1,"ann",50,100,75,"",/);
});

test.each([
  ['=1+1', `"'=1+1"`],
  ['a;b', '"a;b"'],
  ['a\x1b[2J\nb', '"a\\u001b[2J\\u000ab"'],
])('the name %j stays text, on one line', (name, cell) => {
  const [, row] = linesOf(
    setAsCsv({ cases: [resultWith({ name, file: 'f', notes: [oddForm('f', 'v')] })], notes: [oddForm('g', 'w')] }),
  );
  expect(row).toBe(`${cell},,7,90,"partial",80,2,0.5,,,,"f","f: v","g: w"`);
});
