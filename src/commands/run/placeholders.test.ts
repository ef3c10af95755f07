import { expect, test } from 'vitest';
import { miscasedIn, fillIn, mentions } from './placeholders.js';

test("every placeholder in an argument is filled in, and no shell's variable", () => {
  const args = ['-v', '{CASE}-{SEED}-${BEST}'];
  expect(fillIn(args, { CASE: 'a', SEED: '7', BEST: 'x' })).toEqual(['-v', 'a-7-${BEST}']);
  expect(['CASE', 'SEED', 'BEST', 'INPUT'].filter((name) => mentions(args, name))).toEqual(['CASE', 'SEED']);
});

test('only a placeholder that is not in capitals gets a hint, and only once', () => {
  expect(miscasedIn(['{SEED}', '{Case} {Case}', '{other}'])).toEqual(['{Case}']);
});
