import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { chmodSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inputsIn, outputsIn } from '../../testing/cases.js';
import { AEROBATICS } from '../../testing/commands.js';
import { folderWith, readText } from '../../testing/files.js';
import { writeAtomically } from './write.js';

const underSizeLimit = (args, cwd) =>
  spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, AEROBATICS, ...args.split(' ')], {
    cwd,
    encoding: 'utf8',
  });

describe.skipIf(process.platform === 'win32')('a whole write', () => {
  test.each([
    ['old', 'checker cms -o old --force'],
    ['old', 'gen --subtask 4 --seed 1 -o old --force'],
    ['old.zip', 'pack in out -o old.zip --force'],
    ['old.html', 'view in out -o old.html'],
    ['old', 'solve in/input_04.txt -o old'],
  ])('that is cut short leaves %s as it was: %s', (name, args) => {
    const cwd = folderWith({ ...inputsIn('in/'), ...outputsIn('out/'), [name]: 'mine' });
    expect(underSizeLimit(args, cwd)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('larger than the system allows'),
    });
    expect(readText(cwd, name)).toBe('mine');
    expect(
      readdirSync(cwd)
        .filter((found) => found !== '.replaced')
        .sort(),
    ).toEqual(['in', name, 'out']);
  });

  test('goes through a link that leads nowhere yet', () => {
    const folder = folderWith();
    symlinkSync('real', join(folder, 'link'));
    writeAtomically(join(folder, 'link'), 'new');
    expect(readText(folder, 'real')).toBe('new');
    expect(fs.lstatSync(join(folder, 'link')).isSymbolicLink(), 'it is still a link').toBe(true);
  });

  test('keeps a link and the permissions', () => {
    const folder = folderWith({ real: 'old' });
    chmodSync(join(folder, 'real'), 0o600);
    symlinkSync('real', join(folder, 'link'));
    writeAtomically(join(folder, 'link'), 'new');
    expect([readText(folder, 'real'), statSync(join(folder, 'real')).mode & 0o777]).toEqual(['new', 0o600]);
  });
});

test('a rename that is refused for a moment is tried again', () => {
  const folder = folderWith({ a: 'old' });
  const refuse = () => {
    throw Object.assign(new Error('in use'), { code: 'EPERM' });
  };
  const rename = vi.spyOn(fs.default, 'renameSync').mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  syncBuiltinESMExports();
  onTestFinished(() => {
    rename.mockRestore();
    syncBuiltinESMExports();
  });
  writeAtomically(join(folder, 'a'), 'new');
  expect([readText(folder, 'a'), rename.mock.calls.length]).toEqual(['new', 3]);
});
