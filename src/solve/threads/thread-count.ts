// The default number of solver threads.
import { availableParallelism, freemem, totalmem } from 'node:os';
import { addressSpace } from './address-space.js';
import { readSystemFile } from './system-file.js';

/** Attempts build on each other's results, so more of them at once mostly repeat one another. */
const MAX_USEFUL_THREADS = 8;
const MEBIBYTE = 2 ** 20;
/** The memory that a thread needs at N = 1000. */
const BYTES_PER_THREAD = 80 * MEBIBYTE;
/** The memory for the process itself, and for the work on bounds. */
const OTHER_BYTES = 200 * MEBIBYTE;

export interface Machine {
  cores: number;
  /** A container's share of the processor, in cores. */
  quota: number;
  freeBytes: number;
  /** How many threads fit into the address space, if that is limited. */
  safeThreads?: number;
}

/**
 * Reads a quota as Linux writes it: "200000 100000" is two cores. Without a limit, the text starts with "max" or -1, or
 * is empty.
 */
export function quotaFrom(text: string): number {
  const [allowed, period] = text.trim().split(/\s+/).map(Number);
  return allowed > 0 && period > 0 ? allowed / period : Infinity;
}

/** The folders of this process's control group for a controller, and of all its parents, whose limits hold too. */
function groupFolders(controller: string, read: (path: string) => string): string[] {
  const groups = read('/proc/self/cgroup')
    .split('\n')
    .map((line) => line.split(':'));
  const older = groups.find(([, controllers = '']) => controllers.split(',').includes(controller));
  const steps = (older ?? groups.find(([id]) => id === '0'))?.[2].split('/').filter(Boolean) ?? [];
  const root = older ? `/sys/fs/cgroup/${controller}` : '/sys/fs/cgroup';
  return [root, ...steps.map((_, at) => [root, ...steps.slice(0, at + 1)].join('/'))];
}

/** The processor quota and free memory that Linux's control groups (version 2, or else 1) allow this process. */
export function groupLimits(read = readSystemFile): Pick<Machine, 'quota' | 'freeBytes'> {
  const quotas = groupFolders('cpu', read).map((folder) => {
    const older = `${read(`${folder}/cpu.cfs_quota_us`)} ${read(`${folder}/cpu.cfs_period_us`)}`;
    return quotaFrom(read(`${folder}/cpu.max`) || older);
  });
  const free = groupFolders('memory', read).map((folder) => {
    const limit = Number(read(`${folder}/memory.max`) || read(`${folder}/memory.limit_in_bytes`)) || Infinity;
    // Cached files count towards the limit too, but Linux evicts them when memory is needed.
    const used = /^(?:anon|total_rss) (\d+)/m.exec(read(`${folder}/memory.stat`))?.[1] ?? 0;
    return limit - Number(used);
  });
  return { quota: Math.min(...quotas), freeBytes: Math.min(...free) };
}

function thisMachine(): Machine {
  const { quota, freeBytes } = groupLimits();
  // macOS counts its caches as used, and so always seems full.
  const unused = process.platform === 'darwin' ? totalmem() / 2 : freemem();
  const safeThreads = addressSpace()?.safeThreads;
  return { cores: availableParallelism(), quota, freeBytes: Math.min(unused, freeBytes), safeThreads };
}

export function defaultThreadCount(
  { cores, quota, freeBytes, safeThreads = Infinity }: Machine = thisMachine(),
): number {
  const byMemory = Math.floor((freeBytes - OTHER_BYTES) / BYTES_PER_THREAD);
  return Math.max(1, Math.min(MAX_USEFUL_THREADS, cores, Math.ceil(quota), byMemory, safeThreads));
}
