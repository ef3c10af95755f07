// What users are told where the kernel cannot be loaded.
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { AEROBATICS, runScript } from '../../testing/commands.js';
import { folderWith, ROOT } from '../../testing/files.js';

describe.each([
  ['--jitless', /error: .*WebAssembly.*--jitless/],
  ...(process.arch === 'x64' ? [['--no-enable-sse4-1', /error: .*SIMD.*SSE4\.1/]] : []),
])('in a Node started with %s', (option, explanation) => {
  const run = (words) => {
    const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': SAMPLE_OUTPUT });
    return runScript(option, [AEROBATICS, ...words.split(' ')], { cwd });
  };

  test.each(['solve a.in --time 0', 'prove a.in'])('%s says what is missing', (words) => {
    expect(run(words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(explanation) });
  });

  test('grade works', () => {
    expect(run('grade a.in a.out')).toMatchObject({ status: 0, stdout: expect.stringContaining('61.5 %') });
  });
});

test.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('in a bundle of the format %s, solve and prove say to mark the package as external', async (format, name) => {
  const contents = `import { solve, prove, AerobaticsError } from './dist/index.js';
    const report = (error) => console.log(error instanceof AerobaticsError, error.message);
    for (const search of [solve, prove]) search(${JSON.stringify(SAMPLE_INPUT)}).catch(report);`;
  const outfile = join(folderWith(), name);
  const stdin = { contents, resolveDir: ROOT };
  await build({ stdin, outfile, format, bundle: true, platform: 'node', logLevel: 'error' });
  expect(runScript(outfile, []).stdout).toMatch(/^(true .*aerobatics-grader as external\n){2}$/);
});
