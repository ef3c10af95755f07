import { expect, test } from 'vitest';
import { asArgument } from './command-line.js';
import { wrap } from './terminal/layout.js';

test.each([
  ['C:\\work\\out', 'C:\\work\\out'],
  ['my out', '"my out"'],
  ['a&b', '"a&b"'],
  ["kim's $2", "'kim''s $2'"],
])('on Windows, %s is typed as %s', (path, typed) => expect(asArgument(path, true)).toBe(typed));

test('a narrow terminal gets a command on one line', () => {
  const command = "aerobatics pack inputs 'my long folder' -o best.zip";
  expect(wrap(`To use them: ${command}`, 2, 30)).toBe(`To use them:\n  ${command}`);
});
