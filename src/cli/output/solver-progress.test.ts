import { expect, onTestFinished, test, vi } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { generate } from '../../generate/generate.js';
import { SolverDisplay } from './solver-progress.js';

test('a case that outlasts the first one stays on the display', async () => {
  vi.stubEnv('TERM', 'xterm');
  const write = vi.fn();
  const display = new SolverDisplay({ stderr: { isTTY: true, write } });
  const stop = new AbortController();
  onTestFinished(() => {
    stop.abort();
    vi.unstubAllEnvs();
  });
  const start = (name, n, options) =>
    display.solve(readInputCase(generate({ n, z0: 179, seed: 1, shape: 'rings' }), name), null, options);
  const first = start('small.in', 5, {});
  const second = start('large.in', 1000, { time: 100, threads: 1, signal: stop.signal });
  await first;
  write.mockClear();
  await expect.poll(() => write.mock.calls.join(), { timeout: 20_000 }).toContain('large.in');
  stop.abort();
  await second;
});
