// What a coach sees of a class. All names are invented.
import { expect, test } from 'vitest';
import { lines } from '../../../testing/cases.js';
import { runAerobatics } from '../../../testing/commands.js';
import { folderWith, readText, within, zipOf } from '../../../testing/files.js';
import { CIRCLE_INPUTS, circleOutput, circleOutputs } from '../../../testing/layouts.js';

const routes = (pattern, ids) => circleOutputs(pattern, 'full', ids);
const numbersOf = (id) => circleOutput(id).trim().split('\n').map(Number);
const ROSTER = 'Hazel Otter\nRowan Badger,rb42\nAlder Stoat\n';

async function standingsOf(files, ...flags) {
  const given = within('given/', routes('#.txt', [2, 3]));
  const cwd = folderWith({ ...within('in/', CIRCLE_INPUTS), ...within('class/', files), ...given, 'r.csv': ROSTER });
  const run = await runAerobatics(['standings', 'in', 'class', '--json', ...flags], { cwd });
  const { standings, warnings } = JSON.parse(run.stdout);
  const totals = Object.fromEntries(standings.map(({ name, total }) => [name, total.rounded]));
  return { ...run, cwd, standings, totals, warnings };
}

test('each student gets one row, from wherever their name or id stands outermost', async () => {
  const files = {
    ...routes('first/Otter, Hazel/#.txt', [1]),
    ...routes('first/Otter, Hazel/from Alder Stoat/#.txt', [2]),
    'second.zip': zipOf({ ...routes('otterhazel_4401_9#_out#.txt', [4]), 'rb42.zip': zipOf(routes('#.txt', [5])) }),
    ...routes('first/guest/#.txt', [6]),
    'first/tools/mark.py': '',
    'first/mark.bat': '@echo off',
  };
  const { totals, stderr } = await standingsOf(files, '--roster', 'r.csv');
  expect(totals).toEqual({ 'Hazel Otter': 45, 'Rowan Badger': 20, 'Alder Stoat': 0, guest: 20 });
  expect(stderr.trim().split('\n')).toEqual(
    [/Hazel Otter: check .*otterhazel/, /Rowan Badger: check .*rb42/, /not match guest/, /nothing .* Alder Stoat$/].map(
      (fact) => expect.stringMatching(fact),
    ),
  );
});

test('the marks are never written over the roster', async () => {
  const { status, cwd } = await standingsOf(routes('rb42/#.txt'), '--roster', 'r.csv', '-o', 'r.csv');
  expect([status, readText(cwd, 'r.csv')]).toEqual([2, ROSTER]);
});

test("without a roster, Gradescope's list is no contestant, and one line doubts the rows", async () => {
  const files = {
    ...routes('ann 1/#.txt', [1]),
    ...routes('ann 2/#.txt', [2]),
    ...routes('bob/#.txt', [3]),
    ...routes('#.txt', [4]),
  };
  const { totals, stderr } = await standingsOf({ ...files, 'submission_metadata.yml': '---\n' });
  expect(Object.keys(totals)).toHaveLength(4);
  expect(stderr).toMatch(/^warning: .*--roster FILE\n$/);
});

const FORKS = {
  ...routes('ann/handout/output_0#.txt', [1, 2, 3]),
  ...routes('bob/handout/output_0#.txt', [1, 2, 3]),
  'cy/mine.txt': lines(numbersOf(2).toReversed()),
  'cy/3.txt': circleOutput(3, 'poor'),
};

test('handed-out routes count for nobody, even renamed and reversed', async () => {
  const { totals, stderr } = await standingsOf(FORKS, '--hand-out', 'given');
  expect(totals).toMatchObject({ ann: 10, bob: 10, cy: expect.toBeOneOf([0, 1]) });
  expect(stderr).toContain('cy: the route for input_02.txt was handed out');
});

test('equal routes get one note, without the small input, and change no mark', async () => {
  const { totals, stderr } = await standingsOf(FORKS);
  expect(totals).toMatchObject({ ann: 40, bob: 40 });
  expect(stderr).toMatch(
    /^warning: ann, bob and cy have the same routes.* 2\nwarning: ann and bob have .* 3\n.*--hand-out\n$/,
  );
  expect((await standingsOf({ ...FORKS, 'cy/mine.txt': null })).stderr).not.toContain('--hand-out');
});

test.each([
  ['from 0', lines(numbersOf(2).map((number) => number - 1)), true],
  ['on one line', numbersOf(2).join(' '), true],
  ['after its angle', `Z = 178.2\n${circleOutput(2)}`, true],
  ['with a checkpoint twice', lines(numbersOf(2).with(1, numbersOf(2)[0])), false],
])('a route %s scores 0, and whether its reason says what it would earn', async (_, text, says) => {
  const { totals, standings } = await standingsOf({ 'ann/output_02.txt': text, 'bob/x.md': '' });
  expect(totals.ann).toBe(0);
  expect(standings[0].cases[1].message.endsWith('(the route would earn 15 points)')).toBe(says);
});

test("of several routes in one output, the reason gives the best route's points", async () => {
  const text = circleOutput(2, 'poor') + circleOutput(2) + circleOutput(2, 'poor');
  const { standings } = await standingsOf({ 'ann/output_02.txt': text, 'bob/x.md': '' });
  expect(standings[0].cases[1].message).toMatch(/3 routes.* 15 points/);
});

test('two people whom the course system tells apart are listed if they share a row', async () => {
  const upload = (person, kind, ids) => routes(`${person}_assignsubmission_${kind}/#.txt`, ids);
  const files = {
    ...upload('Hazel Otter_701', 'file', [1]),
    ...upload('Hazel Otter_702', 'file', [2]),
    ...upload('Alder Stoat_703', 'file', [1]),
    ...upload('resent/Alder Stoat_703', 'file', [2]),
  };
  const { toCheck } = JSON.parse((await standingsOf(files, '--roster', 'r.csv')).stdout);
  expect(toCheck).toMatchObject([
    { student: 'Hazel Otter', files: [/701/, /702/].map((id) => expect.stringMatching(id)) },
  ]);
});
