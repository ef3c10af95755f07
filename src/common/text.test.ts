import { expect, test } from 'vitest';
import { upTo } from '../testing/cases.js';
import { listed, quote } from './text.js';

test.each([
  [1, '1'],
  [2, '1 and 2'],
  [6, '1, 2, 3, 4, 5 and 6'],
  [8, '1, 2, 3, 4, 5 and 3 more'],
])('a list of %d names', (count, text) => expect(listed(upTo(count).map(String))).toBe(text));

test('a quote is cut past 40 characters, but not inside one, and shows what is invisible', () => {
  expect(quote('x'.repeat(40))).toBe(`"${'x'.repeat(40)}"`);
  expect(quote(`${'x'.repeat(36)}😀😀😀`)).toBe(`"${'x'.repeat(36)}..."`);
  expect(quote('\t\u202e')).toBe('"\\t\\u202e"');
});
