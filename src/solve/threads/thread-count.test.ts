import { expect, test } from 'vitest';
import { defaultThreadCount, quotaFrom, groupLimits } from './thread-count.js';

const GIBIBYTE = 2 ** 30;

test.each([
  ['a laptop', { cores: 4 }, 4],
  ['a large server', { cores: 128 }, 8],
  ['a container with two and a half cores', { cores: 64, quota: 2.5 }, 3],
  ['half a gigabyte of memory', { cores: 16, freeBytes: GIBIBYTE / 2 }, 3],
  ['hardly any memory', { cores: 16, freeBytes: 1e6 }, 1],
  ['a server whose address space holds five threads', { cores: 64, safeThreads: 5 }, 5],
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

test.each([
  {
    '/proc/self/cgroup': '0::/a/b\n',
    '/sys/fs/cgroup/a/cpu.max': '200000 100000\n',
    '/sys/fs/cgroup/a/b/cpu.max': 'max 100000\n',
    '/sys/fs/cgroup/a/memory.max': '1000\n',
    '/sys/fs/cgroup/a/memory.stat': 'anon 700\nfile 250\n',
    '/sys/fs/cgroup/a/b/memory.max': 'max\n',
  },
  {
    '/proc/self/cgroup': '4:memory:/a/b\n2:cpu,cpuacct:/a/b\n0::/\n',
    '/sys/fs/cgroup/cpu/a/cpu.cfs_quota_us': '200000\n',
    '/sys/fs/cgroup/cpu/a/cpu.cfs_period_us': '100000\n',
    '/sys/fs/cgroup/memory/a/memory.limit_in_bytes': '1000\n',
    '/sys/fs/cgroup/memory/a/memory.stat': 'rss 1\ntotal_rss 700\n',
  },
])("a parent group's limits count, less the memory that is in use (%#)", (files) => {
  expect(groupLimits((path) => files[path] ?? '')).toEqual({ quota: 2, freeBytes: 300 });
});
