import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { contestResults, INVALID, MISSING, oddForm, resultWith, standingWith } from '../../testing/reports.js';
import { notesOf, reasonsOf, standingsAsJson } from './report.js';
import { choiceNote } from '../../files/choice/notes.js';

test.each([
  [{}, []],
  [{ 1: INVALID, 2: INVALID }, ['it is junk']],
  [{ 1: MISSING, 2: INVALID, 3: MISSING }, ['it is junk', 'no output for 1.in and 3.in']],
  [Object.fromEntries(upTo(6).map((id) => [id, MISSING])), ['no outputs were found']],
])('each cause of a zero is given once, and a sample needs no output (%#)', (changes, reasons) => {
  const cases = [...contestResults(changes), resultWith({ name: 'sample', ...MISSING })];
  expect(reasonsOf(standingWith('ann', 1, cases))).toEqual(reasons);
});

const OF_INPUT = oddForm('the input', 'a BOM');
const CLASS = {
  rows: [
    standingWith('quiet', 1, contestResults({ 1: { notes: [OF_INPUT] } })),
    standingWith('marked', 1, contestResults({ 1: { notes: [oddForm('the output', 'a BOM')] } })),
    standingWith('short', 3, contestResults({ 1: MISSING })),
    standingWith('mixed', 3, contestResults({ 1: INVALID }), {
      notes: [
        choiceNote('unsearched', { files: ['a.zip'], line: null, message: 'junk', points: 10 }),
        choiceNote('broken', { files: ['b'], line: 2, message: 'odd' }),
      ],
    }),
  ],
  notes: [OF_INPUT],
};

test("each contestant who lost points gets a line, and a warning about an input is nobody's", () => {
  expect(notesOf(CLASS, { withReasons: true, isVerbose: false })).toEqual([
    'the input: a BOM',
    'short: no output for 1.in',
    'mixed: it is junk; could not search a.zip: junk',
  ]);
  expect(notesOf(CLASS, { withReasons: false, isVerbose: true })).toEqual([
    'the input: a BOM',
    'marked: the output: a BOM',
    'mixed: could not search a.zip: junk; passed over b, line 2: odd',
  ]);
});

test("the JSON has the class's warnings, and then each contestant's under their name", () => {
  expect(standingsAsJson(CLASS).warnings).toEqual([
    'the input: a BOM',
    'mixed: could not search a.zip: junk',
    'mixed: passed over b, line 2: odd',
  ]);
});
