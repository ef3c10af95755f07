import { expect, test } from 'vitest';
import { NEARLY_STRAIGHT } from '../testing/cases.js';
import { BestSoFar } from './best-so-far.js';
import { boundByTable } from './proof/bound.js';

const LINE = [0, 1, 2, 3].map((x) => ({ x, y: 0 }));

test.each([[[0, 1, 2]], [[0, 1, 2, 2]], [[0, 1, 2, 4]]])('%j is not taken for a route', (order) => {
  expect(() => new BestSoFar(LINE).offer(order)).toThrow('no route');
});

test('a route that is a hair under the simple bound is optimal only once a tighter bound shows it', () => {
  const best = new BestSoFar(NEARLY_STRAIGHT);
  expect(best.isOptimal).toBe(false);
  best.offer([0, 1, 2, 3]);
  expect(best.upperBound - best.z).toSatisfy((gap) => gap > 0 && gap < 5e-5);
  expect(best.isOptimal).toBe(false);
  best.tighten(boundByTable(best.points, best.bound, best.cosine, () => {}));
  expect(best.isOptimal).toBe(true);
});

test('a route that beats the bound is an error', () => {
  const best = new BestSoFar(LINE);
  best.tighten({ kind: 'clauses', cosine: 0, degrees: 90 });
  best.offer([0, 1, 2, 3]);
  expect(() => best.isOptimal).toThrow('beats the proved bound of 90');
});
