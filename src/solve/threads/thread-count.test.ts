import { expect, test } from 'vitest';
import { defaultThreadCount, quotaFrom } from './thread-count.js';

const GIBIBYTE = 2 ** 30;

test.each([
  ['a laptop', { cores: 4 }, 4],
  ['a large server', { cores: 128 }, 8],
  ['a container with two and a half cores', { cores: 64, quota: 2.5 }, 3],
  ['half a gigabyte of memory', { cores: 16, freeBytes: GIBIBYTE / 2 }, 3],
  ['hardly any memory', { cores: 16, freeBytes: 1e6 }, 1],
])('the default number of threads on %s', (_, machine, expected) => {
  expect(defaultThreadCount({ quota: Infinity, freeBytes: 64 * GIBIBYTE, ...machine })).toBe(expected);
});

test.each([
  ['200000 100000\n', 2],
  ['50000\n 100000\n', 0.5],
  ['max 100000\n', Infinity],
  ['-1\n 100000\n', Infinity],
  [' ', Infinity],
])('the quota %j allows %d cores', (text, cores) => {
  expect(quotaFrom(text)).toBe(cores);
});
