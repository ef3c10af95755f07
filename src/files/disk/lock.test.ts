import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../testing/files.js';
import { whileLocked } from './lock.js';

test.each([
  ['long ago', new Date(1000)],
  ['in the future', new Date(Date.now() + 3_600_000)],
])('the lock of a writer that died is taken over, if it is dated %s', async (_, date) => {
  // Each wait between two tries is cut short.
  const { setTimeout: wait } = globalThis;
  vi.stubGlobal('setTimeout', (then, milliseconds, ...args) =>
    wait(then, milliseconds < 100 ? 0 : milliseconds, ...args),
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  const folder = folderWith();
  mkdirSync(join(folder, '.a.out.lock'));
  utimesSync(join(folder, '.a.out.lock'), date, date);
  expect(await whileLocked(join(folder, 'a.out'), () => 'written')).toBe('written');
  expect(readdirSync(folder)).toEqual([]);
});

test('a dead lock is taken over although a file lies in it', async () => {
  const folder = folderWith({ '.a.out.lock/.DS_Store': '' });
  utimesSync(join(folder, '.a.out.lock'), new Date(1000), new Date(1000));
  expect(await whileLocked(join(folder, 'a.out'), () => 'written')).toBe('written');
});
