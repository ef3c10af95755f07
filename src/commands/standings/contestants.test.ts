// Who gets a row in a class. All names are invented.
import { Writer } from '../../files/writer.js';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { folderWith, seenFrom, within, zipOf } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../testing/layouts.js';
import { openInputs } from '../../files/open-files.js';
import { makeStandings } from './standings.js';
import { textsOf } from '../../report/notes.js';

/** Worth 40 and 60 points. */
const low = (pattern = 'output_0#.txt') => circleOutputs(pattern, 'full', [1, 2, 3]);
const high = (pattern = 'output_0#.txt') => circleOutputs(pattern, 'full', [4, 5, 6]);

function standingsOf(files, { rule = 'best-per-subtask', paths = ['class'], inputs = 'in' } = {}) {
  const folder = folderWith({ ...within('in/', CIRCLE_INPUTS), ...within('class/', files) });
  const entries = paths.map((path) => join(folder, path));
  const options = { mode: 'default', rule, onProgress() {} };
  const standings = makeStandings(openInputs(join(folder, inputs), new Writer()), entries, options);
  return {
    totals: Object.fromEntries(standings.rows.map(({ name, total }) => [name, total.rounded])),
    notes: seenFrom(folder, textsOf(standings.notes.filter(({ kind }) => !kind.endsWith(' routes'))).join('\n')),
  };
}

const ATTEMPT = 'HW 3_kim7_attempt_2021-03-20-14-01-11';
const SECOND_ATTEMPT = 'HW 3_kim7_attempt_2021-03-21-09-00-00';

test.each([
  [
    'Canvas: a zip and loose files of one student',
    { 'kim_4401_51_a.zip': zipOf(low()), ...high('kim_LATE_4401_5#_out#_v2.txt'), ...low('lee_4408_6#_#.txt') },
    { kim_4401: 100, lee_4408: 40 },
  ],
  [
    'Canvas: code beside a zip, only code, only text',
    { 'kim_4401_51_a.zip': zipOf(low()), 'kim_4401_52_a.cpp': '', 'lee_4408_8_a.cpp': '', 'cho_4410_text.html': '' },
    { kim_4401_51_a: 40, lee_4408: 0, cho_4410: 0 },
  ],
  [
    'Canvas: blind marking',
    { ...low('anon_x7Kq2_5#_out#.txt'), ...high('LATE_anon_Zp01a_6#_out#.txt') },
    { anon_x7Kq2: 40, anon_Zp01a: 60 },
  ],
  [
    'Moodle: files and online text',
    {
      ...low('Kim A_7_assignsubmission_file/#.txt'),
      'Kim A_7_assignsubmission_onlinetext/onlinetext.html': '',
      'Lee B_8_assignsubmission_file_a.zip': zipOf(low()),
      ...high('Lee B_8_assignsubmission_file_#.txt'),
    },
    { 'Kim A_7_assignsubmission_file': 40, 'Lee B_8': 100 },
  ],
  [
    'Blackboard: two attempts, and a receipt alone',
    { ...low(`${ATTEMPT}_#.txt`), ...high(`${SECOND_ATTEMPT}_#.txt`), [`${ATTEMPT.replace('kim', 'lee')}.txt`]: '' },
    { 'HW 3_kim7': 100, [ATTEMPT.replace('kim', 'lee')]: 0 },
  ],
  ['a zip beside its folder', { ...low('kim/#.txt'), 'kim.zip': zipOf(high()), 'lee/a': '' }, { kim: 100, lee: 0 }],
  ['two archives of one name', { 'kim.zip': zipOf(high()), 'kim.rar': 'Rar!' }, { 'kim.zip': 60, 'kim.rar': 0 }],
  ['a folder of inputs', { ...low('kim/#.txt'), ...within('data/in/', CIRCLE_INPUTS) }, { kim: 40 }],
  [
    'inputs and code',
    { ...low('kim/#.txt'), ...within('lee/in/', CIRCLE_INPUTS), 'lee/src/a.cpp': '' },
    { kim: 40, lee: 0 },
  ],
  ['a number for a name', { ...low('20214401_#.txt'), ...high('20214408_#.txt') }, { 20214401: 40, 20214408: 60 }],
  ['a digit in a name', { ...low('kim5_out#.txt'), ...high('lee_#_output.txt') }, { kim5: 40, lee: 60 }],
  ['names that count from 0', { 'kim0.txt': circleOutput(1), 'kim1.txt': circleOutput(2) }, { kim: 25 }],
  ['routes that name no case', { 'kim.txt': circleOutput(2), 'lee.txt': lines(upTo(200)) }, { kim: 15, lee: 0 }],
  ['names that say only the case', { ...low('task#.txt'), ...high(), 'kim/a': '' }, { class: 100, kim: 0 }],
  [
    'a wrapper round two who have one case each',
    { ...circleOutputs('w/ann/#', 'full', [1]), 'w/bob/a': circleOutput(2) },
    { ann: 10, bob: 15 },
  ],
  [
    "a dot in a folder's name",
    { ...low('a.kim/#.txt'), 'a.lee.tar.gz': '', README: '', 'a.docx': '', 'b.xls': '' },
    { 'a.kim': 40, 'a.lee': 0 },
  ],
  [
    "an archive whose ending only starts like a document's",
    { ...low('kim/#.txt'), 'lee.hqx': '' },
    { kim: 40, lee: 0 },
  ],
  [
    'Canvas: one student, who has uploaded a file again',
    { ...low('kim_4401_5#_out#.txt'), ...high('kim_4401_6#_out#-1.txt'), 'kim_4401_7_main.java': '' },
    { kim_4401: 100 },
  ],
  [
    'Canvas: a damaged zip beside code',
    { 'kim_4401_51_a.zip': 'junk', 'kim_4401_52_a.cpp': '', ...low('lee_4408_6#_#.txt') },
    { kim_4401_51_a: 0, lee_4408: 40 },
  ],
  ['a wrapper beside loose outputs', { ...low('w/ann/#'), ...low('w/bob/#'), ...high() }, { w: 40, class: 60 }],
  [
    'outputs at the top of a lone entry',
    { ...high('kim/output_0#.txt'), ...low('kim/old/a/#'), ...low('kim/old/b/#') },
    { kim: 100 },
  ],
  [
    'named outputs at the top of a lone entry',
    { ...high('kim/best_#.txt'), ...low('kim/old/a/#'), ...low('kim/old/b/#') },
    { best: 60, old: 40 },
  ],
  ['a wrapper round names with a number', { ...low('w/kim1/#'), ...high('w/lee4/#') }, { kim1: 40, lee4: 60 }],
  ['a wrapper round routes that fit nothing', { ...low('w/kim/#'), 'w/lee/x': lines(upTo(9)) }, { kim: 40, lee: 0 }],
  ['an empty folder', { ...low('kim/#.txt'), 'lee/.keep': '' }, { kim: 40, lee: 0 }],
  ['a lone entry without outputs', { 'kim/src/a.cpp': '' }, { kim: 0 }],
  ['a lone zip that is damaged', { 'kim.zip': 'junk' }, { kim: 0 }],
])('%s', (_, files, totals) => expect(standingsOf(files).totals).toEqual(totals));

test('joined entries are named, and stay separate submissions', () => {
  const { totals, notes } = standingsOf(
    { ...low('kim/#.txt'), 'kim.zip': zipOf(high()), 'lee/a': '' },
    { rule: 'best-submission' },
  );
  expect(totals).toEqual({ kim: 60, lee: 0 });
  expect(notes).toContain('one contestant: kim + kim.zip');
});

test('a note doubts the rows when each holds several whole submissions', () => {
  const whole = (folder) => circleOutputs(`${folder}/#.txt`);
  const groupA = { ...whole('groupA/kim'), ...whole('groupA/lee') };
  expect(standingsOf({ ...groupA, ...whole('groupB/cho'), ...whole('groupB/han') }).notes).toContain(
    'groupA and groupB each hold several',
  );
  expect(standingsOf({ ...groupA, ...whole('park') }).notes).toBe('');
});

test('a note names the rows that differ only in numbers and common words', () => {
  const uploads = ['17 - Ann Kim - Mar 20', '17 - Ann Kim - Mar 21', '18 - Bo Kim - Mar 20', '19 - Cy Lee - Mar 20'];
  const { notes } = standingsOf(Object.assign({}, ...uploads.map((name) => low(`${name}/#.txt`))));
  expect(notes).toMatch(/^17 - Ann Kim - Mar 20 \+ 17 - Ann Kim - Mar 21 .* same person/);
});

test('a class that was collected by subtask gets a note, and its files can be listed', () => {
  const files = { ...low('task#/kim.txt'), ...circleOutputs('task#/lee.txt', 'full', [2, 3]) };
  expect(standingsOf(files).notes).toContain('each hold only one case');
  const paths = Object.keys(files).map((path) => `class/${path}`);
  expect(standingsOf(files, { paths }).totals).toEqual({ kim: 40, lee: 30 });
});

test.each([
  ['folder', { ...within('data/', CIRCLE_INPUTS), 'data/statement.pdf': '' }, 'class/data'],
  ['zip', { 'data.zip': zipOf({ ...within('in/', CIRCLE_INPUTS), 'statement.pdf': '' }) }, 'class/data.zip/in'],
])("the inputs' own %s in a class is nobody, even with the statement in it", (_, files, inputs) => {
  const { totals, notes } = standingsOf({ ...files, ...low('kim/#.txt') }, { inputs });
  expect(totals).toEqual({ kim: 40 });
  expect(notes).toMatch(/^left out class\/data(.zip)?, which holds no outputs$/);
});

test.each([
  ['folders alone', { ...low('kim/#.txt'), ...low('lee/#.txt'), 'task2/2.txt': circleOutput(2) }, /^$/],
  ['a lone folder of one case', { 'task2/2.txt': circleOutput(2) }, /^$/],
  ["a course's ids", { ...low('kim_4401_5#_#.txt'), ...low('lee_4408_6#_#.txt') }, /^$/],
  ['names in loose files', { ...low('kim_#.txt'), ...low('lee_#.txt') }, /^$/],
  [
    'documents',
    { ...low('kim/#.txt'), 'a.md': '', 'b.md': '', 'lee.lzh': '' },
    /^left out class\/a.md and class\/b.md,/,
  ],
])('the notes on a class of %s', (_, files, notes) => expect(standingsOf(files).notes).toMatch(notes));

test("a lone run's seeds are not taken for contestants", () => {
  const files = { ...low('.runs/v1/seed-8/#.txt'), ...high('.runs/v1/seed-9/#.txt') };
  expect(standingsOf(files, { paths: ['class/.runs'] }).totals).toEqual({ v1: 100 });
});

test('of listed contestants, system files are dropped, and two of one name go by their paths', () => {
  const files = { ...low('a/kim/#.txt'), ...high('b/kim/#.txt'), 'Thumbs.db': '', 'lee.lzh': '' };
  const { totals } = standingsOf(files, { paths: ['class/a/kim', 'class/b/kim', 'class/Thumbs.db', 'class/lee.lzh'] });
  expect(Object.entries(totals)).toEqual([
    [expect.stringMatching(/b.kim$/), 60],
    [expect.stringMatching(/a.kim$/), 40],
    ['lee', 0],
  ]);
});

test.each([
  [['class'], 'there are no contestants in'],
  [['class/.x/a.zip'], 'a.zip: it is not a zip'],
  [['class', 'absent'], 'absent: no such folder or zip'],
  [['class/Thumbs.db', 'class/desktop.ini'], 'these are all system files'],
])('%j is refused: %s', (paths, message) => {
  expect(() => standingsOf({ 'notes.md': '', '.x/a.zip': 'junk' }, { paths })).toThrow(message);
});

test('inputs that lie loose in the class are not reported as left out', () => {
  expect(standingsOf({ ...CIRCLE_INPUTS, ...low('kim/#.txt') }, { inputs: 'class' })).toEqual({
    totals: { kim: 40 },
    notes: '',
  });
});
