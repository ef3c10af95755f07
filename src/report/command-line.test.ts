import { expect, test } from 'vitest';
import { asArgument } from './command-line.js';

test.each([
  ['C:\\work\\out', 'C:\\work\\out'],
  ['my out', '"my out"'],
  ['a&b', '"a&b"'],
  ["kim's $2", "'kim''s $2'"],
])('on Windows, %s is typed as %s', (path, typed) => expect(asArgument(path, true)).toBe(typed));
