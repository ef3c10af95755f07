import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import {
  inputsIn,
  lineInput,
  lines,
  outputsIn,
  outputsNamed,
  SAMPLE_INPUT,
  SAMPLE_OUTPUT,
  upTo,
} from '../../testing/cases.js';
import { runAerobatics, runGrade } from '../../testing/commands.js';
import { folderWith, zipOf } from '../../testing/files.js';

const LONG = 'とても長い名前の生徒さん・三年二組・出席番号十五';
const CLASS = {
  ...outputsIn(`${LONG}/`),
  ...outputsNamed((id) => `김민준/try${id > 3 ? 2 : 1}/output_0${id}.txt`),
  '김민준/try2/output_01.txt': 'junk',
  '=1+1.zip': zipOf({ ...outputsIn('x/'), 'x/output_02.txt': 'junk', 'x/output_06.txt': null }),
  '@home.zip': 'damaged',
  'rar.rar': 'Rar!\x1a',
  'odd.lzh': '..-lh5-',
  'idle/notes.md': '',
  'marks.csv': '',
};
const inClass = Object.fromEntries(Object.entries(CLASS).map(([name, data]) => [`class/${name}`, data]));
const setUp = () => folderWith({ ...inputsIn('in/'), ...inClass, 'class.zip': zipOf(inClass) });
const standings = (words, cwd = setUp(), env = {}) =>
  runAerobatics(['standings', 'in', ...words.split(' ')], { cwd, env });
const summary = ({ stdout }) =>
  JSON.parse(stdout).standings.map(({ rank, name, total }) => `${rank} ${name} ${total.exact}`);

test.each(['class', 'class.zip'])('everyone in %s has a row', (entries) => {
  const run = standings(`${entries} --json`);
  expect(run).toMatchObject({ status: 0, stderr: expect.stringMatching(/left out.*marks.csv/) });
  expect(summary(run)).toEqual([
    `1 ${LONG} 100`,
    '1 김민준 100',
    '3 =1+1 65',
    '4 @home 0',
    '4 idle 0',
    '4 odd 0',
    '4 rar 0',
  ]);
  expect(JSON.parse(run.stdout).standings[1].cases[3].source).toMatch(/class\/김민준\/try2$/);
});

test('contestants can be listed, under either rule', () => {
  expect(summary(standings('class/김민준 class/=1+1.zip class/rar.rar --rule best-submission --json'))).toEqual([
    '1 =1+1 65',
    '2 김민준 60',
    '3 rar 0',
  ]);
});

test.each([80, 60])('the table fits %d columns, marks the best and gives each cause', (columns) => {
  const { stdout } = standings('class', setUp(), { COLUMNS: String(columns) });
  expect(Math.max(...stdout.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
  expect(stdout).toMatch(/3 +=1\+1 +10.00?\* +x +15.00?\* +20.00?\* +20.00?\* +- +65\n/);
  for (const cause of [
    '=1+1: x/output_02.txt, line 1',
    '=1+1: no output for input_06.txt',
    '@home.zip: it is not a zip',
    'a RAR',
    'idle: no outputs',
  ]) {
    expect(stdout).toContain(cause);
  }
});

test('--angles shows Z, and another set its mean', () => {
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, '.runs/1/a.out': lines(upTo(7)), '.runs/2/a.out': SAMPLE_OUTPUT });
  expect(standings('.runs --angles', cwd).stdout).toMatch(/│ 1 │ 2 +│ 68.19\* │ 61.5 % │\n│ 2 │ 1 +│ 35.83 {2}│/);
});

test('CSV has a byte-order mark and CRLF, and names stay text', () => {
  const rows = standings('class --csv').stdout.split('\r\n');
  expect(rows[0]).toMatch(/^\ufeff"rank","name","subtask 1",.*"total","exact","reasons"$/);
  expect(rows[2]).toMatch(/^1,"김민준",10,15,15,20,20,20,100,100,/);
  expect([rows[3], rows[4]]).toEqual([
    expect.stringMatching(/^3,"'=1\+1",10,0,15/),
    expect.stringMatching(/^4,"'@home",0/),
  ]);
  const graded = runGrade(['--csv'], { cwd: folderWith({ '=a.in': lineInput(15, 100), '=a.out': lines(upTo(15)) }) });
  expect(graded.stdout.split('\r\n')[1]).toBe(`"'=a.in",1,15,100,"full",180,2,1,10,10,`);
});

test.each(['absent', 'class absent', 'class --rule best', 'class --json --csv', 'in/input_01.txt'])(
  'refuses %s',
  (words) => {
    expect(standings(words)).toMatchObject({ status: 2, stdout: '' });
  },
);
