// How many threads the solver starts when it is not told.
import { readFileSync } from 'node:fs';
import { availableParallelism, freemem, totalmem } from 'node:os';

/** Attempts build on each other's results, so more of them at once mostly repeat one another. */
const MAX_USEFUL_THREADS = 8;
const MEBIBYTE = 2 ** 20;
/**
 * The memory that a thread needs at N = 1000. The next figure is for the process itself, and for the work on bounds.
 */
const BYTES_PER_THREAD = 80 * MEBIBYTE;
const OTHER_BYTES = 200 * MEBIBYTE;

export interface Machine {
  cores: number;
  /** A container's share of the processor, in cores. */
  quota: number;
  freeBytes: number;
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/**
 * Reads a quota as Linux writes it: "200000 100000" is two cores. Without a limit, the text starts with "max" or -1, or
 * is empty.
 */
export function quotaFrom(text: string): number {
  const [allowed, period] = text.trim().split(/\s+/).map(Number);
  return allowed > 0 && period > 0 ? allowed / period : Infinity;
}

/** Node 20 does not always see a container's quota. The second pair of files is that of older systems. */
function thisMachine(): Machine {
  const older = ['quota', 'period'].map((name) => readOrEmpty(`/sys/fs/cgroup/cpu/cpu.cfs_${name}_us`)).join(' ');
  const quota = quotaFrom(readOrEmpty('/sys/fs/cgroup/cpu.max') || older);
  // macOS counts its caches as used, and so always seems full.
  const unused = process.platform === 'darwin' ? totalmem() / 2 : freemem();
  return { cores: availableParallelism(), quota, freeBytes: Math.min(unused, process.constrainedMemory() || Infinity) };
}

export function defaultThreadCount({ cores, quota, freeBytes }: Machine = thisMachine()): number {
  const byMemory = Math.floor((freeBytes - OTHER_BYTES) / BYTES_PER_THREAD);
  return Math.max(1, Math.min(MAX_USEFUL_THREADS, cores, Math.ceil(quota), byMemory));
}
