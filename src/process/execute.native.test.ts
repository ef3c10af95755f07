// Programs in the idioms of C++ contestants.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { SAMPLE_INPUT, HOOK } from '../testing/cases.js';
import { AEROBATICS, runProgram } from '../testing/commands.js';
import { folderWith } from '../testing/files.js';
import { compile } from '../testing/native.js';

const PRINT_ROUTE = 'for (int k = 1; k <= 7; k++) printf("%d\\n", k);';
const HEADERS = ['cstdio', 'cstdlib', 'cstring', 'sys/mman.h', 'sys/stat.h', 'sys/wait.h', 'unistd.h'];

function runSource(body, before = '', shell = '') {
  const source = `${HEADERS.map((name) => `#include <${name}>\n`).join('')}${before}\nint main() { ${body}\n${PRINT_ROUTE} }\n`;
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.cpp': source });
  compile(cwd, 'a.cpp', 'program', ['-O0']);
  const command = [
    process.execPath,
    AEROBATICS,
    ...'run a.in -o best --json --memory-limit 512 -- ./program'.split(' '),
  ];
  return JSON.parse(spawnSync('sh', ['-c', `${shell} exec "$@"`, 'sh', ...command], { cwd }).stdout).cases[0];
}

test('standard input can be mapped', () => {
  const body = `struct stat s; fstat(0, &s);
    if (*(char*)mmap(0, s.st_size, PROT_READ, MAP_PRIVATE, 0, 0) != '7') return 1;`;
  expect(runSource(body).ending).toBe('finished');
});

test('recursion 45 MB deep runs, and where it cannot the stack is named', () => {
  const dive = 'int dive(int depth) { volatile char frame[1000] = {}; return depth ? dive(depth - 1) + frame[9] : 0; }';
  expect(runSource('dive(45000);', dive).ending).toBe('finished');
  expect(runSource('dive(45000);', dive, 'ulimit -s 8192;').message).toMatch(
    /SIGSEGV; one possible cause.* the stack.* 8 MiB/,
  );
});

test.skipIf(process.platform !== 'linux').each([
  ['share a table', '', 'finished'],
  ['each change their copy', 'memset(table, 2, size);', 'memory-limit'],
])('four forks that %s', (_, inChild, ending) => {
  const body = `size_t size = 150 << 20; void* table = memset(malloc(size), 1, size);
    for (int k = 0; k < 4; k++) if (!fork()) { ${inChild} sleep(${inChild ? 60 : 1}); _exit(!table); }
    while (wait(0) > 0) {}`;
  expect(runSource(body).ending).toBe(ending);
});

test.skipIf(process.platform !== 'linux')('a program with 24 threads runs under a limit on address space', () => {
  const source = `import threading, sys
met = threading.Barrier(25, timeout=20)
for _ in range(24): threading.Thread(target=met.wait, daemon=True).start()
met.wait()
print(1, 2, 3, 4, sep='\\n')`;
  const command = [process.execPath, AEROBATICS, 'run', 'a.in', '-o', 'best', 'python3', 'a.py'];
  const cwd = folderWith({ 'a.in': HOOK.INPUT, 'a.py': source });
  expect(runProgram('sh', ['-c', 'ulimit -v 16000000; exec "$0" "$@"', ...command], { cwd }).status).toBe(0);
});
