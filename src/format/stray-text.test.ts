import { expect, test } from 'vitest';
import { describeStrayText } from './stray-text.js';

test.each([
  ['this is HTML or XML', ['<html>', '  <?xml']],
  ['print the numbers without brackets', ['[1, 23]', '  [1,', '[1]  ']],
  ['commas and semicolons', ['1,2', '"-1" 22; "3" 44,']],
  ['quotation marks', ['"12"', "-1 22 '3' 44"]],
  ['write integers', ['5.0', '-1 22.50 1e+3']],
  ['only ASCII digits', ['５', '12 ° 34']],
  [
    'remove any debug text',
    ['a <b', 'a [1]', '[1] a', 'a 1,2', '1,2 a', 'a "1"', '"1" a', 'a 1.5', '1.5 a', 'a °', '° a'],
  ],
])('"%s" is said of %j', (cause, texts) => {
  for (const text of texts) expect(describeStrayText({ text }, 'a number', false)).toContain(`a number; ${cause}`);
});

test('only the start of a long line is looked at', () => {
  expect(describeStrayText({ text: `${'1,'.repeat(100)} a` }, 'a number', false)).toContain('commas');
});
