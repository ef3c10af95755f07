import { expect, test } from 'vitest';
import { combineRepeats } from './results.js';

const ENDED = { z: null, salvagedZ: null, ending: 'finished', improved: false, storeError: null };
const combine = (...repeats) =>
  combineRepeats(
    repeats.map((fields, seed) => ({ ...ENDED, seed, ...fields })),
    5,
  );
const INTERRUPTED = { ending: 'interrupted' };

test.each([
  ['an odd number', [{ z: 10 }, { z: 40 }, { z: 20 }], { seed: 1, medianZ: 20, worstZ: 10 }],
  ['an even number', [{ z: 10 }, { z: 20 }, { z: 50 }, { z: 40 }], { seed: 2, medianZ: 30, worstZ: 10 }],
  ['a failure in the middle', [{}, { z: 0 }], { seed: 1, medianZ: null, worstZ: null }],
  ['a saved route, which is worse than any that counts', [{ salvagedZ: 180 }, { z: 0 }], { seed: 1 }],
  ['only failures, of which the best saved route wins', [{}, { salvagedZ: 0 }, { salvagedZ: 0.5 }], { seed: 2 }],
  ['an interrupted one, which is no failure', [INTERRUPTED, { z: 10 }], { seed: 1, medianZ: 10, worstZ: 10 }],
  ['only interrupted ones', [INTERRUPTED], { seed: 0, medianZ: null }],
])('the best, median and worst of repeats with %s', (_, repeats, figures) => {
  expect(combine(...repeats)).toMatchObject(figures);
});

test('a case has improved, or failed to be stored, if any repeat has', () => {
  const result = combine({ z: 20 }, { z: 10, improved: true, storeError: 'disk full' });
  expect(result).toMatchObject({ z: 20, improved: true, storeError: 'disk full', previousZ: 5 });
});
