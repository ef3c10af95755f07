import { expect, test } from 'vitest';
import { upTo } from '../testing/cases.js';
import { listed, printable, quote } from './text.js';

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

test('a name keeps its joiners and no-break spaces, while a quoted line shows them', () => {
  const name = 'می\u200cخواهم\u00a0👩\u200d💻';
  expect(printable(name)).toBe(name);
  expect(printable('a\u202eb\u2066\x9b')).toBe('a\\u202eb\\u2066\\u009b');
  expect(quote('5\u00a0\u200d')).toBe('"5\\u00a0\\u200d"');
});
