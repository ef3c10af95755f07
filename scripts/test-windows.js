// `npm run test:windows`: the tests of what can differ on Windows, and the contestants' guide with programs built by MinGW,
// on Windows Node under Wine.
// It needs Linux with Debian's wine, wine64 and g++-mingw-w64-x86-64-posix, and keeps its prefix in
// ~/.cache/aerobatics-wine. Wine runs under `setarch --addr-no-randomize`, which a container must allow. With random
// addresses, Debian's Wine fails to start one process in a few thousand.
// A test is skipped there only if it needs signals, #! lines, ulimit, links or /dev. Where Wine does not behave as
// Windows does, a test in src/files/disk/platforms.test.ts fakes the system call.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyWorkingTree, npm, runOrThrow } from './lib/project.js';
import { followContestantsGuide } from './lib/contestants-guide.js';
import { setUpWine, stopWine, TOOLS, windowsPath, wine } from './windows/wine.js';

const scratch = mkdtempSync(join(tmpdir(), 'aerobatics-windows-'));
const [clone, work] = ['clone', 'work'].map((name) => join(scratch, name));

function expectSuccess(args, cwd) {
  const { status, printed } = wine(args, cwd);
  assert.equal(status, 0, `${args.join(' ')}\n${printed}`);
  return printed;
}

/** Runs a line in cmd, as from a batch file. A g++ line runs on Linux instead, with MinGW's cross-compiler. */
function type(line, run = expectSuccess) {
  if (line.startsWith('g++ ')) {
    return runOrThrow('x86_64-w64-mingw32-g++', [...line.split(' ').slice(1), '-static'], { cwd: work });
  }
  writeFileSync(join(scratch, 'line.cmd'), `@${line}\r\n`);
  return run(['cmd', '/c', windowsPath(join(scratch, 'line.cmd'))], work);
}

function checkCrashes() {
  const sources = {
    'access violation': 'int main() { *(volatile int*)8 = 0; }',
    'missing DLL': '#include <iostream>\nint main() { std::cout << 1; }',
  };
  for (const [cause, source] of Object.entries(sources)) {
    writeFileSync(join(work, 'crash.cpp'), source);
    runOrThrow('x86_64-w64-mingw32-g++', ['-o', 'crash', 'crash.cpp'], { cwd: work });
    assert.match(
      type('aerobatics run inputs -o crashed --only 1 crash', wine).printed.replace(/\s+/g, ' '),
      new RegExp(cause),
    );
  }
}

try {
  setUpWine();
  copyWorkingTree(clone);
  npm(['ci', '--os=win32', '--cpu=x64', '--ignore-scripts'], { cwd: clone });
  expectSuccess(['node', 'scripts/setup.js'], clone);
  const vitest = ['node', 'node_modules/vitest/vitest.mjs', 'run', '--mode', 'windows'];
  console.log(expectSuccess([...vitest, ...process.argv.slice(2)], clone));

  // Wine 8 cannot run the shims that npm makes.
  for (const name of ['aerobatics', 'grade']) {
    writeFileSync(
      join(TOOLS, `${name}.cmd`),
      `@node "${windowsPath(join(clone, 'scripts', 'bin', `${name}.cjs`))}" %*\r\n`,
    );
  }
  mkdirSync(work);
  followContestantsGuide(work, type, { comparesOutput: false });
  assert.equal(type('aerobatics validate inputs\\*.txt').match(/^ok +inputs\\input_0\d.txt/gm).length, 6);
  checkCrashes();
  console.log('ok: the guide for contestants, wildcards and crashes, on Windows Node under Wine');
} finally {
  stopWine();
  rmSync(scratch, { recursive: true, force: true });
}
