import { expect, test } from 'vitest';
import { BestSoFar } from './best-so-far.js';

const LINE = [0, 1, 2, 3].map((x) => ({ x, y: 0 }));

test.each([[[0, 1, 2]], [[0, 1, 2, 2]], [[0, 1, 2, 4]]])('%j is not taken for a route', (order) => {
  expect(() => new BestSoFar(LINE).offer(order)).toThrow('no route');
});

test('a bound that is no number changes nothing', () => {
  const best = new BestSoFar(LINE);
  expect([best.tighten(NaN), best.upperBound]).toEqual([false, 180]);
});
