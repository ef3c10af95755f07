import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { readText, ROOT } from '../../testing/files.js';
import { BestSoFar } from '../best-so-far.js';
import { ATTEMPTS, NEARNESS, RISES } from '../tuning.js';
import { AttemptPlan } from './attempt-plan.js';
import { Schedule } from './schedule.js';

const bestOn = (shape) => new BestSoFar(generate({ n: 1000, z0: 150, seed: 1, shape }).points);

test("solver.md's table has the code's stages, in their order, and their figures", () => {
  const [table] = /^\| Stage[^]*?\n\n/m.exec(readText(ROOT, 'docs', 'solver.md'));
  const names = table.match(/(?<=^\| )\w[^|]*?(?= +\|)/gm).slice(1);
  expect(names).toEqual(Object.keys(new AttemptPlan(bestOn('disc'), 150, 1).stages));
  for (const words of [
    `${ATTEMPTS.LEAN_TRIES} times`,
    `${NEARNESS.LEAN_NEIGHBOURS} nearest`,
    `${RISES.LEAN}° over`,
    `${RISES.FIRST}° over`,
  ]) {
    expect(table).toContain(words);
  }
});

test('a search for the optimum within a smooth rim starts with a bound by walks, and a search for Z0 does not', () => {
  const firstJob = (shape, goal) => new Schedule(bestOn(shape), goal, 1, 2).next(Infinity, true).kind;
  expect(firstJob('rings', 180)).toBe('walks');
  expect(firstJob('rings', 150)).toBe('attempt');
  expect(firstJob('square', 180)).not.toBe('walks');
});
