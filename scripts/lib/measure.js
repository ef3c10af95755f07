import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

// Extra certificates slow every start of Node, and so would flatter each ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

export const machine = () => `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`;

/** Runs a command to its end, and adds its wall time in seconds. */
export function timed(command, args, options = {}) {
  const start = performance.now();
  const run = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (run.error) throw run.error;
  return { ...run, seconds: (performance.now() - start) / 1000 };
}

/** Runs a Node script, and adds its wall time and its peak memory in MB. */
export function measured(script, args, options) {
  const run = timed(process.execPath, ['-r', join(import.meta.dirname, 'peak-memory.cjs'), script, ...args], options);
  return { ...run, megabytes: (Number(/peak-memory (\d+)/.exec(run.stderr)?.[1]) * 1024) / 1e6 };
}
