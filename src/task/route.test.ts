import { expect, test } from 'vitest';
import { findRouteFault, isPermutation } from './route.js';

test.each([
  [[3, 1, 2], null],
  [[1, 2], { kind: 'length' }],
  [[1, 2, 3, 4], { kind: 'length' }],
  [[1, 0, 2], { kind: 'range', position: 1 }],
  [[1, 2, 4], { kind: 'range', position: 2 }],
  [[1.5, 2, 3], { kind: 'range', position: 0 }],
  [[NaN, 2, 3], { kind: 'range', position: 0 }],
  [[3, 1, 3], { kind: 'duplicate', position: 2, firstPosition: 0 }],
])('for N = 3, %j has the fault %j', (route, fault) => {
  expect(findRouteFault(route, 3)).toEqual(fault);
  expect(isPermutation(route, 3)).toBe(fault === null);
});
