// The order of a run's executions, with made-up programs.
import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { runJobs, isInDoubt } from './jobs.js';

const PRINTS = { isFileGraded: false, leftNothing: false };
const WRITES = { isFileGraded: true, leftNothing: false };
const FAILS = { isFileGraded: false, leftNothing: true };
const nameOf = ({ caseIndex, repeat }) => `${'abc'[caseIndex]}${repeat}`;

/** `programs` says what each case's program does. A job takes one tick, or as many as `ticks` gives for its name. */
async function run(programs, { repeats = 1, ticks = {}, signal = new AbortController().signal } = {}) {
  const running = new Set();
  const starts = [];
  const perform = async (job) => {
    const name = nameOf(job);
    starts.push([name, ...running].join(' beside '));
    running.add(name);
    for (let left = ticks[name] ?? 1; left > 0; left--) await tick();
    running.delete(name);
    return programs[job.caseIndex];
  };
  const onError = (error) => expect.unreachable(error);
  const all = await runJobs({ cases: programs.length, repeats, atOnce: 2, signal, perform, onError });
  return { starts, inDoubt: all.filter(isInDoubt).map(nameOf) };
}

test('every case has its first seed before any has its second, and two run at a time', async () => {
  expect(await run([PRINTS, FAILS], { repeats: 2 })).toEqual({
    starts: ['a0', 'b0 beside a0', 'a1 beside b0', 'b1 beside a1'],
    inDoubt: [],
  });
});

test.each([
  ['a case that printed its route', PRINTS, []],
  ['a case that wrote its own file', WRITES, []],
  ['a case that left nothing', FAILS, ['a0']],
])('a file that was written beside %s, and the jobs in doubt', async (_, other, inDoubt) => {
  expect(await run([WRITES, other])).toMatchObject({ inDoubt });
});

test('once two seeds have written one file, later seeds wait for each other', async () => {
  const { starts } = await run([WRITES], { repeats: 4 });
  expect(starts.slice(0, 2)).toEqual(['a0', 'a1 beside a0']);
  expect(starts.slice(2).toSorted()).toEqual(['a2', 'a3']);
});

test("a seed waits for its own case's job, and not for another case's", async () => {
  const { starts } = await run([WRITES, WRITES], { repeats: 2, ticks: { b0: 9 } });
  expect(starts).toEqual(['a0', 'b0 beside a0', 'a1 beside b0', 'b1']);
});

test('after an interrupt each case gets one job', async () => {
  const { starts } = await run([WRITES, FAILS], { repeats: 3, signal: AbortSignal.abort() });
  expect(starts).toEqual(['a0', 'b0 beside a0']);
});
