import { expect, test } from 'vitest';
import { isOptimal } from './bound.js';

test('a route is optimal only if it reaches the bound to the last bit', () => {
  const lastBit = 2 ** -45;
  expect(isOptimal(150, 150)).toBe(true);
  expect(isOptimal(150 - lastBit, 150)).toBe(false);
  expect(() => isOptimal(150 + lastBit, 150)).toThrow('beats the proved bound');
});
