import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../testing/files.js';
import { claimRunFolder, keepUnlessEmpty } from './run-folder.js';

test('a run gets the number after the highest, whatever gaps and other names there are', () => {
  const folder = folderWith({ '.runs/2/x': '', '.runs/11/x': '', '.runs/v99/x': '', '.runs/99b/x': '' });
  expect(basename(claimRunFolder(folder))).toBe('12');
});

test('a folder that cannot be made is an error with its path', () => {
  expect(() => claimRunFolder(folderWith({ '.runs': 'a file' }))).toThrow(/^cannot write .*\.runs/);
  expect(() => claimRunFolder(folderWith(), 'no/such/parent')).toThrow(/^cannot write .*\.runs/);
});

test('only a folder with files in it stays', () => {
  const folder = folderWith({ '.runs/1/a.out': '' });
  claimRunFolder(folder);
  expect(['1', '2', 'gone'].filter((name) => keepUnlessEmpty(join(folder, '.runs', name)))).toEqual(['1']);
  expect(readdirSync(join(folder, '.runs'))).toEqual(['1']);
});
