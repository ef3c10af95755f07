import { join } from 'node:path';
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
import { CORNER_POINTS } from '../../testing/checkers.js';
import { runAerobatics, runGrade } from '../../testing/commands.js';
import { folderWith, within, zipOf } from '../../testing/files.js';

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

test.each(['class', 'class.zip'])('everyone in %s has a row', async (entries) => {
  const run = await standings(`${entries} --json --verbose`);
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
  expect(JSON.parse(run.stdout).standings[1].cases[3].source).toMatch(/class.김민준.try2$/);
});

test('contestants can be listed, under either rule', async () => {
  expect(summary(await standings('class/김민준 class/=1+1.zip class/rar.rar --rule best-submission --json'))).toEqual([
    '1 =1+1 65',
    '2 김민준 60',
    '3 rar 0',
  ]);
});

test.each([80, 60])('the table fits %d columns, marks the best and gives each cause', async (columns) => {
  const { stdout } = await standings('class', setUp(), { COLUMNS: String(columns) });
  expect(Math.max(...stdout.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
  expect(stdout).toMatch(/3 +=1\+1 +10.00?\* +x +15.00?\* +20.00?\* +20.00?\* +- +65\n/);
  for (const cause of [
    `=1+1: ${join('x', 'output_02.txt')}, line 1`,
    'no output for input_06.txt',
    '@home.zip: it is not a zip',
    'a RAR',
    'idle: no outputs',
  ]) {
    expect(stdout.replaceAll('\n  ', ' ')).toContain(cause);
  }
});

test('--angles shows Z, and another set its mean', async () => {
  const cwd = folderWith({ 'in/a.in': SAMPLE_INPUT, '.runs/1/a.out': lines(upTo(7)), '.runs/2/a.out': SAMPLE_OUTPUT });
  expect((await standings('.runs --angles', cwd)).stdout).toMatch(
    /│ 1 │ 2 +│ 68.19\* │ 61.5 % │\n│ 2 │ 1 +│ 35.83 {2}│/,
  );
});

test('CSV has a byte-order mark and CRLF, and names stay text', async () => {
  const rows = (await standings('class --csv')).stdout.split('\r\n');
  expect(rows[0]).toMatch(
    /^\ufeff"rank","name","subtask 1",.*"total","exact","reasons","sources","warnings","general warnings","to check"$/,
  );
  expect(rows[2]).toMatch(/^1,"김민준",10,15,15,20,20,20,100,100,/);
  expect([rows[3], rows[4]]).toEqual([
    expect.stringMatching(/^3,"'=1\+1",10,0,15/),
    expect.stringMatching(/^4,"'@home",0/),
  ]);
  const graded = await runGrade(['--csv'], {
    cwd: folderWith({ '=a.in': lineInput(15, 100), '=a.out': lines(upTo(15)) }),
  });
  expect(graded.stdout).toContain(`"'=a.in",1,15,100,"full",180,2,1,10,10,`);
});

test.each(['absent', 'class absent', 'class --rule best', 'class --json --csv', 'in/input_01.txt'])(
  'refuses %s',
  async (words) => {
    expect(await standings(words)).toMatchObject({ status: 2, stdout: '' });
  },
);

const classOf = (files) => folderWith({ ...inputsIn('in/'), ...within('class/', files) });
const totals = async (words, cwd) =>
  summary(await standings(`${words} --json`, cwd)).map((row) => row.replace(/^\d+ /, ''));
const notes = async (cwd, words = 'class') =>
  (await standings(words, cwd)).stdout
    .replaceAll('\n  ', ' ')
    .split('\n')
    .filter((line) => line.startsWith('- '));
const FIRST = { 'output_01.txt': lines(upTo(15)) };

test('a row made from several submissions names those that counted, in the CSV', async () => {
  const cwd = classOf({
    ...within('alice/best/', FIRST),
    ...outputsIn('alice/friend/'),
    'alice/old/output_01.txt': '',
    ...outputsIn('bob/'),
    'x.pdf': '',
  });
  expect(await notes(cwd)).toEqual([expect.stringMatching(/^- alice and bob have the same routes/)]);
  expect((await standings('class --csv', cwd)).stdout.split('\r\n')[1].replaceAll('\\', '/')).toMatch(
    /"class.alice.best; class.alice.friend",".*friend scores 100 and .*alice scores 10; alice and bob have the same routes[^"]*","left out class.x.pdf/,
  );
});

test('a folder for each task is one submission', async () => {
  const cwd = classOf(outputsNamed((id) => `ann/task${id}/output_0${id}.txt`));
  expect(await totals('class --rule best-submission', cwd)).toEqual(['ann 100']);
  expect(await notes(cwd)).toEqual([]);
});

const TWO = { ...outputsIn('ann/'), ...within('bob/', FIRST) };
test.each([
  ['a wrapper folder', within('download/', TWO)],
  ['its zip', { 'download.zip': zipOf(within('week 3/', TWO)) }],
  [
    'system files',
    {
      ...TWO,
      ...outputsIn('$RECYCLE.BIN/'),
      '@eaDir/x': '',
      'x.zip\uf03aZone.Identifier': '',
      'desktop.ini': '',
      'bob/Thumbs.db': '',
    },
  ],
])('a class is found despite %s', async (kind, files) => {
  const cwd = classOf(files);
  expect(await totals('class', cwd)).toEqual(['ann 100', 'bob 10']);
  expect((await notes(cwd)).filter((note) => !note.includes('no output for'))).toEqual(
    kind === 'system files' ? [] : [expect.stringContaining('two entries in class')],
  );
});

test('the contestant whose folder holds the inputs has a row', async () => {
  const cwd = folderWith({ ...within('class/', TWO), ...inputsIn('class/ann/') });
  expect(summary(await runAerobatics(['standings', 'class/ann', 'class', '--json'], { cwd }))).toEqual([
    '1 ann 100',
    '2 bob 10',
  ]);
});

test('a flat download is grouped by person', async () => {
  const cwd = classOf({
    ...outputsNamed((id) => `lee_${id > 4 ? 'LATE_' : ''}4408_9900${id}_output_0${id}${id === 2 ? '-1' : ''}.txt`),
    ...within('lee_5120_99100_', FIRST),
    ...within('Kim Minji_1207_assignsubmission_file_', { ...outputsIn(''), 'output_01.txt': null, 'main.cpp': '' }),
    'zoe_output_04.txt': lines(upTo(1000)),
  });
  expect(await totals('class', cwd)).toEqual(['lee_4408 100', 'Kim Minji_1207 90', 'zoe 20', 'lee_5120 10']);
  expect((await standings('class --csv', cwd)).stdout).toContain('lee_5120_99100_output_01.txt');
});

test('long names drop what they share, and stay whole in the CSV', async () => {
  const cwd = classOf({
    ...outputsIn('Kim Minji_1207_assignsubmission_file_/'),
    ...outputsIn('Kim Minsu_1311_assignsubmission_file_/'),
  });
  expect((await standings('class', cwd)).stdout).toMatch(/Minji[^]*Minsu/);
  expect((await standings('class --csv', cwd)).stdout).toContain('"Kim Minsu_1311_assignsubmission_file_"');
});

test('only a student who may have lost points gets a line', async () => {
  const marked = Object.fromEntries(Object.entries(outputsIn('')).map(([name, text]) => [name, `\ufeff${text}`]));
  const cwd = classOf({
    ...Object.assign({}, ...upTo(15).map((k) => within(`a${k}/`, marked))),
    ...within('zed/', FIRST),
    'zed/again.zip': zipOf(outputsIn('')).subarray(0, 500),
  });
  expect((await notes(cwd)).slice(2)).toEqual([
    expect.stringMatching(/^- zed: .*class.zed.again.zip: it is not a zip, or it is damaged/),
  ]);
});

test('reads the outputs in the mode given, and --angles reaches the CSV', async () => {
  const cwd = classOf({ 'marked/output_01.txt': `\ufeff${lines(upTo(15))}`, 'row/output_01.txt': upTo(15).join(' ') });
  expect(await Promise.all(['class', 'class --strict', 'class --lenient'].map((words) => totals(words, cwd)))).toEqual([
    ['marked 10', 'row 0'],
    ['marked 0', 'row 0'],
    ['marked 10', 'row 10'],
  ]);
  expect((await standings('class --csv --angles', cwd)).stdout).toContain('"marked",180,');
});

const only = (ids, nameOf) => outputsNamed((id) => (ids.includes(id) ? nameOf(id) : '.unused'));
const halves = (ann, bob) => ({ ...only([1, 2, 3], ann), ...only([4, 5, 6], bob) });
const usual = (id) => `output_0${id}.txt`;

test.each([
  [
    'zips with a course prefix',
    {
      'hw3_2026_1001_ann.zip': zipOf(only([1, 2, 3], usual)),
      'hw3_2026_1002_bob.zip': zipOf(only([4, 5, 6], usual)),
    },
    ['hw3_2026_1002_bob 60', 'hw3_2026_1001_ann 40'],
  ],
  [
    'loose files with a course prefix',
    halves(
      (id) => `hw3_2026_1001_ann_${usual(id)}`,
      (id) => `hw3_2026_1002_bob_${usual(id)}`,
    ),
    ['hw3_2026 bob 60', 'hw3_2026 ann 40'],
  ],
  [
    'folders in one download',
    {
      'download.zip': zipOf(
        halves(
          (id) => `ann/${usual(id)}`,
          (id) => `bob/${usual(id)}`,
        ),
      ),
    },
    ['bob 60', 'ann 40'],
  ],
  [
    'names after the usual one, or around a number',
    halves(
      (id) => `output_0${id} - Ann Kim.txt`,
      (id) => `bob_out${id}.txt`,
    ),
    ['bob 60', 'Ann Kim 40'],
  ],
  ['a class of one', { 'ann.zip': zipOf({ ...outputsIn('outputs/'), 'src/main.cpp': '' }) }, ['ann 100']],
])('%s: nobody is merged or split', async (_, files, rows) => {
  expect(await totals('class', classOf(files))).toEqual(rows);
});

test('best-submission never joins two zips, and joins the folders of single cases', async () => {
  const cwd = classOf({
    'ann/first.zip': zipOf(only([1, 2, 3], usual)),
    'ann/second.zip': zipOf(only([4, 5, 6], usual)),
    ...outputsNamed((id) => `bob/task${id}/${usual(id)}`),
    'bob/output_01.txt': '',
  });
  expect(await totals('class --rule best-submission', cwd)).toEqual(['bob 100', 'ann 60']);
  expect(await totals('class', cwd)).toEqual(['ann 100', 'bob 100']);
});

test('in the CSV, "total" is the rounded total and "exact" the unrounded one', async () => {
  const cwd = folderWith({
    ...inputsIn('in/'),
    'in/input_01.txt': lineInput(15, 100, { corner: true }),
    'class/kim/output_01.txt': lines(upTo(15)),
  });
  const [titles, cells] = (await standings('class --csv', cwd)).stdout.split('\r\n').map((row) => row.split(','));
  expect(cells[titles.indexOf('"total"')]).toBe('8');
  expect(Number(cells[titles.indexOf('"exact"')])).toBeCloseTo(CORNER_POINTS, 10);
});
