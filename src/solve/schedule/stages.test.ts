import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { BestSoFar } from '../best-so-far.js';
import { Schedule } from './schedule.js';

const bestOn = (shape) => new BestSoFar(generate({ n: 1000, z0: 150, seed: 1, shape }).points);

test('a search for the optimum within a smooth rim starts with a bound by walks, and a search for Z0 does not', () => {
  const firstJob = (shape, goal) => new Schedule(bestOn(shape), goal, 1, 2).next(Infinity, true).kind;
  expect(firstJob('rings', 180)).toBe('walks');
  expect(firstJob('rings', 150)).toBe('attempt');
  expect(firstJob('square', 180)).not.toBe('walks');
});
