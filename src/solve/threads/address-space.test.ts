import { expect, test } from 'vitest';
import { COMPACT_OPTIONS, readAddressSpace } from './address-space.js';

const GIBIBYTE = 2 ** 30;

function spaceWith(softLimit, nodeOptions) {
  const files = {
    '/proc/self/limits': `Max stack size  8388608  unlimited  bytes\nMax address space  ${softLimit}  99999999999999  bytes\n`,
    '/proc/self/status': 'VmPeak:\t 9999999 kB\nVmSize:\t 1048576 kB\n',
  };
  return readAddressSpace((path) => files[path], nodeOptions);
}

test('there is no limit if Linux reports none, or on another system', () => {
  expect(spaceWith('unlimited', [])).toBeNull();
  expect(readAddressSpace(() => '')).toBeNull();
});

test('the address space that is in use leaves no room for threads', () => {
  expect(spaceWith(GIBIBYTE, COMPACT_OPTIONS)).toMatchObject({ limit: GIBIBYTE, maxThreads: 0, safeThreads: 0 });
});

test('a thread takes over 10 GiB, unless Node has both options', () => {
  expect(spaceWith(25 * GIBIBYTE, [])).toMatchObject({ isCompact: false, safeThreads: 2 });
  expect(spaceWith(32 * GIBIBYTE, COMPACT_OPTIONS.slice(1)).isCompact).toBe(false);
  expect(spaceWith(4 * GIBIBYTE, COMPACT_OPTIONS).safeThreads).toBeGreaterThanOrEqual(4);
});
