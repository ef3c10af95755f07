// These tests use a made-up solver, which records its calls.
import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { solveAll } from './side-by-side.js';

const fileOf = (name, n = 100) => ({ name, input: { instance: { points: Array(n) } } });

async function callsFor(files, options, resultOf = () => ({})) {
  const calls = [];
  let running = 0;
  const solved = await solveAll(files, options, async (file, { threads, time }) => {
    running++;
    calls.push({ name: file.name, threads, time, running });
    await tick();
    running--;
    const n = file.input.instance.points.length;
    return { result: { n, z: 100, status: 'full', upperBound: 170, seconds: time, ...resultOf(file, threads) } };
  });
  return { calls, results: files.map((file) => solved.get(file).result) };
}

test('cases that soon reach Z0 are solved side by side, the largest first, on no more threads than allowed', async () => {
  const { calls } = await callsFor([fileOf('a', 50), fileOf('b', 900), fileOf('c', 200)], { threads: 2, time: 10 });
  expect(calls.map(({ name }) => name)).toEqual(['b', 'c', 'a']);
  expect(calls.map(({ threads }) => threads)).toEqual([1, 1, 1]);
  expect(Math.max(...calls.map(({ running }) => running))).toBe(2);
});

test('a case that falls short gets all threads for the rest of its time, and keeps the tighter bound', async () => {
  const resultOf = ({ name }, threads) => (name === 'hard' ? { status: 'partial', upperBound: 150 + threads } : {});
  const { calls, results } = await callsFor([fileOf('hard'), fileOf('easy')], { threads: 4, time: 10 }, resultOf);
  expect(calls.slice(2)).toEqual([{ name: 'hard', threads: 4, time: 8, running: 1 }]);
  expect(results[0]).toMatchObject({ seconds: 10, upperBound: 151 });
});

test('a small case goes on until it is proved optimal', async () => {
  const files = [fileOf('open', 20), fileOf('proved', 20)];
  const { calls } = await callsFor(files, { threads: 2, time: 1 }, ({ name }) => ({ optimal: name === 'proved' }));
  expect(calls.slice(2).map(({ name }) => name)).toEqual(['open']);
});

test.each([{ maximize: true }, { steps: 1000 }])('with %j each case in turn gets all threads', async (option) => {
  const { calls } = await callsFor([fileOf('a'), fileOf('b')], { threads: 2, time: 10, ...option });
  expect(calls).toEqual(['a', 'b'].map((name) => ({ name, threads: 2, time: 10, running: 1 })));
});

test('after an error the case under way is finished, and no other is started', async () => {
  const finished = [];
  const files = [fileOf('waiting', 30), fileOf('under way', 40), fileOf('failing', 50)];
  const solving = solveAll(files, { threads: 2, time: 10 }, async ({ name }) => {
    if (name === 'failing') throw new Error('disk full');
    await tick();
    finished.push(name);
  });
  await expect(solving).rejects.toThrow('disk full');
  expect(finished).toEqual(['under way']);
});

test.each([
  ['one thread', ['a', 'b'], { threads: 1, time: 60 }, { threads: 1, time: 60 }],
  ['one case', ['a'], { threads: 4, time: 60 }, { threads: 4, time: 60 }],
  ['no time limit', ['a', 'b'], { threads: 4 }, { threads: 4, time: undefined }],
  ['a short time', ['a', 'b'], { threads: 4, time: 5 }, { threads: 1, time: 1 }],
  ['a long time', ['a', 'b'], { threads: 4, time: 60 }, { threads: 1, time: 2 }],
])('the first call with %s', async (_, names, options, call) => {
  const { calls } = await callsFor(
    names.map((name) => fileOf(name)),
    options,
  );
  expect(calls[0]).toMatchObject(call);
});
