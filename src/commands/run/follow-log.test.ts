import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../testing/files.js';
import { followLog } from './follow-log.js';

/** What is handed on when a log gets these pieces, a second apart. The file does not exist at first. */
function textsFor(...pieces) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const path = join(folderWith(), 'log');
  const texts = [];
  const stop = followLog(path, (text) => texts.push(text));
  for (const piece of pieces) {
    vi.advanceTimersByTime(1000);
    appendFileSync(path, piece);
  }
  stop();
  return texts;
}

test('each piece is handed on once, and a character that is cut in two stays whole', () => {
  const bytes = Buffer.from('90°\n');
  expect(textsFor('Z = ', bytes.subarray(0, 3), bytes.subarray(3))).toEqual(['Z = ', '90', '°\n']);
});

test('of a flood only the last 64 KiB are shown, and the rest is counted', () => {
  const last = 'y'.repeat(64 * 1024);
  expect(textsFor('start', `${'x'.repeat(100)}${last}`)).toEqual(['start', '\n[100 bytes left out]\n', last]);
});
