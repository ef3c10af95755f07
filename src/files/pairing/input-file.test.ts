import { expect, test, vi } from 'vitest';
import { SAMPLE_INPUT } from '../../testing/cases.js';
import { fileOf, UNREADABLE } from '../../testing/sources.js';
import { asInputFile, loadInput } from './input-file.js';

test.each([
  [SAMPLE_INPUT, true, 1],
  [SAMPLE_INPUT, false, 2],
  ['no input', true, 2],
])('bytes are kept only if that is wanted, and the file starts like an input (%#)', (text, keepsBytes, reads) => {
  const file = fileOf('a.in', text);
  const read = vi.spyOn(file, 'read');
  const input = asInputFile(file, keepsBytes);
  expect(input.header()).toBe(input.header());
  expect(input.read().toString()).toBe(text);
  expect(read).toHaveBeenCalledTimes(reads);
});

test('an input that cannot be read is an error with its path', () => {
  expect(() => loadInput(fileOf('a.in', UNREADABLE))).toThrow('a.in: it is locked');
});
