import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { INVALID, MISSING, PLAIN, resultWith, plainRowsOf } from '../../testing/reports.js';
import { combineRepeats } from './results.js';
import { describeExecution, renderRun } from './table.js';

const rowsOf = (report) => plainRowsOf(report, 1);
const linesBelow = (report) => report.trimEnd().split('\n').slice(3);

const ENDED = { ending: 'finished', seconds: 1.5, stderr: '', improved: false, salvagedZ: null, seed: 7 };
const executionWith = (fields) => resultWith({ ...ENDED, ...fields });

/** One case, whose stored Z goes from `previousZ` to `storedZ`. */
function render(repeats, previousZ, storedZ, { takesSeed = true, rawFolders = [] } = {}) {
  const cases = [combineRepeats(repeats.map(executionWith), previousZ)];
  const best = { cases: [resultWith({ z: storedZ, fraction: 0.75 })], total: null };
  return renderRun({ cases, total: null, best }, { takesSeed, rawFolders }, PLAIN);
}

test.each([
  ['a first route', { improved: true }, null, 80, 'new | * 80.000°'],
  ['a better route', { improved: true }, 70, 80, '+10.000° | * 80.000°'],
  ['an equal route', {}, 80, 80, '0.000° | 80.000°'],
  ['a worse route', {}, 85, 85, '-5.000° | 85.000°'],
  ['a route with a Z of 0', { z: 0, improved: true }, null, 0, 'new | * 0.000°'],
  ['no route', INVALID, 85, 85, '- | 85.000°'],
  ['a saved route with a Z of 0', { ...INVALID, salvagedZ: 0, improved: true }, null, 0, 'new | + 0.000°'],
  ['a saved route', { ...INVALID, salvagedZ: 88, improved: true }, 85, 88, '+3.000° | + 88.000°'],
])('the change and the stored Z after %s', (_, execution, previousZ, storedZ, cells) => {
  expect(rowsOf(render([execution], previousZ, storedZ))[1].split(' s | ')[1]).toBe(cells);
});

test('only the marks that are used are explained, and both means follow', () => {
  const report = render([{ improved: true }], null, 80, { rawFolders: ['best/.runs/1'] });
  expect(rowsOf(report)).toEqual([
    'Input | Z | Score | Time | Change | Stored Z',
    'a.in | 80.000° | 50.0 % | 1.50 s | new | * 80.000°',
  ]);
  expect(linesBelow(report)).toEqual([
    '* a new best, now stored',
    'The raw outputs are in best/.runs/1',
    'Mean of this run: 50.0 % over 1 case',
    'Mean of the best: 75.0 % over 1 case',
  ]);
});

test('repeats have a best, a median and a worst, and each cause of failure is given once', () => {
  const repeats = [{ z: 60 }, { ...INVALID, seed: 8 }, {}, { z: 70 }, { ...INVALID, seed: 11 }];
  const report = render(repeats, 80, 80);
  expect(rowsOf(report)).toEqual([
    'Input | Best | Median | Worst | Time | Change | Stored Z',
    'a.in | 80.000° | 60.000° | invalid | 1.50 s | 0.000° | 80.000°',
  ]);
  expect(linesBelow(report).slice(0, -2)).toEqual(['- it is junk (seed 8 and 11)']);
  expect(linesBelow(render(repeats, 80, 80, { takesSeed: false }))[0]).toBe('- it is junk (2 of 5 repeats)');
});

test('a failure shows the last five lines of standard error that are not blank, cut to fit', () => {
  const stderr = `${upTo(6).join('\r\n')}\n  \n${'x'.repeat(99)}\n`;
  expect(linesBelow(render([{ ...INVALID, stderr }], null, null)).slice(0, -2)).toEqual([
    '- it is junk',
    ...[3, 4, 5, 6].map((line) => `    | ${line}`),
    `    | ${'x'.repeat(71)}...`,
  ]);
});

test('a run with nothing to do says so', () => {
  const best = { cases: [resultWith({ status: 'full', fraction: 1 })], total: null };
  expect(renderRun({ cases: [], best }, {}, PLAIN)).toMatch(/^Nothing to run.*\n.* 100.0 % over 1 case\n$/);
});

test.each([
  [{ improved: true }, true, 'a.in  seed 7  80.000°  50.0 %  1.50 s  new best'],
  [INVALID, false, 'a.in  invalid  1.50 s'],
  [{ ...INVALID, ending: 'time-limit' }, false, 'a.in  time-limit  1.50 s'],
])('an execution that has ended gets one line (%#)', (fields, showsSeed, line) => {
  expect(describeExecution(executionWith(fields), showsSeed)).toBe(line);
});

test('a case without any route shows its own verdict, and different causes each get a line', () => {
  const report = render([MISSING, { ...MISSING, message: 'stopped', seed: 8 }], null, null);
  expect(rowsOf(report)[1]).toMatch(/^a.in \| missing \| missing \| missing \|/);
  expect(linesBelow(report).slice(0, -2)).toEqual(['- no such file (seed 7)', '- stopped (seed 8)']);
});

test("with repeats, the run's figure is the mean of its seeds, and a failure scores 0", () => {
  const report = render([{ z: 90 }, { ...INVALID, seed: 8 }], 90, 90);
  expect(linesBelow(report).at(-2)).toBe('Mean of 2 seeds: 50.00 % (from 0.00 to 100.00)');
});
