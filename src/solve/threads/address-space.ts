// Shared servers often limit a process's address space (`ulimit -v`). V8 reserves far more addresses than it uses, so
// such a limit can stop the solver on a machine that has plenty of free memory.
import { AerobaticsError } from '../../common/errors.js';
import { counted } from '../../common/text.js';
import { readSystemFile } from './system-file.js';

const KIBIBYTE = 2 ** 10;
const MEBIBYTE = 2 ** 20;

/** Without this option, V8 surrounds each kernel's memory with guard pages instead of checking every access. */
const NO_GUARD_PAGES = '--disable-wasm-trap-handler';
/** Without this option, V8 reserves up to 4 GiB for each kernel's memory to grow into. A kernel needs under 64 MiB. */
const SMALL_MEMORY = '--wasm-max-mem-pages=1024';
/** The start-up options with which Node reserves little address space for the kernel. */
export const COMPACT_OPTIONS = [NO_GUARD_PAGES, SMALL_MEMORY];

/** The address space for a thread's compiled JavaScript. V8 would reserve 512 MiB. */
export const CODE_RANGE_MEBIBYTES = 32;
/** The address space that a thread needs with COMPACT_OPTIONS. From Node 26 on, V8 reserves larger tables. */
const BYTES_PER_THREAD = (parseInt(process.versions.node) < 26 ? 256 : 512) * MEBIBYTE;
const GUARD_PAGE_BYTES = 10_240 * MEBIBYTE;
/** The address space that is left for the main thread to grow into, and for the work on bounds. */
const OTHER_BYTES = 256 * MEBIBYTE;

export interface AddressSpace {
  /** The limit in bytes. */
  limit: number;
  /** Whether Node was started with COMPACT_OPTIONS. */
  isCompact: boolean;
  /** With more threads than this, V8 may abort the process. */
  maxThreads: number;
  /** How many threads fit if V8 reserves all that it asks for. A thread beyond these may fail to create its kernel. */
  safeThreads: number;
}

/** Returns null if the address space is unlimited. Only Linux enforces and reports such a limit. */
export function readAddressSpace(read = readSystemFile, nodeOptions = process.execArgv): AddressSpace | null {
  const limit = Number(/^Max address space +(\d+)/m.exec(read('/proc/self/limits'))?.[1]);
  if (!limit) return null;
  const used = Number(/^VmSize:\s*(\d+)/m.exec(read('/proc/self/status'))?.[1] ?? 0) * KIBIBYTE;
  const threadsOf = (bytes: number) => Math.max(0, Math.floor((limit - used - OTHER_BYTES) / bytes));
  const isCompact = COMPACT_OPTIONS.every((option) => nodeOptions.includes(option));
  const maxThreads = threadsOf(BYTES_PER_THREAD);
  const safeThreads = isCompact ? maxThreads : threadsOf(BYTES_PER_THREAD + GUARD_PAGE_BYTES);
  return { limit, isCompact, maxThreads, safeThreads };
}

let firstReading: AddressSpace | null | undefined;

/** This process's address space as it was before the first thread started, so that every case gets the same threads. */
export function addressSpace(): AddressSpace | null {
  if (firstReading === undefined) firstReading = readAddressSpace();
  return firstReading;
}

/** Node 21, 22.0 and 22.1 lack the option. */
export function canBeCompact(): boolean {
  return process.allowedNodeEnvironmentFlags.has(NO_GUARD_PAGES);
}

function limitError({ limit }: AddressSpace, problem: string, advice: string): AerobaticsError {
  const setting = `ulimit -v ${Math.round(limit / KIBIBYTE)}`;
  return new AerobaticsError(`the limit on address space (${setting}) ${problem}; ${advice}`);
}

export function tooManyThreadsError(space: AddressSpace): AerobaticsError {
  if (space.maxThreads === 0) {
    return limitError(
      space,
      'is too low for the solver',
      'it must be raised to 2000000 or more, which may need an administrator',
    );
  }
  const problem = `leaves room for only ${counted(space.maxThreads, 'solver thread')}`;
  return limitError(space, problem, 'use fewer threads, or raise the limit');
}

export function outOfMemoryError(space: AddressSpace): AerobaticsError {
  const node = canBeCompact() ? 'Node' : 'Node 22.2 or later';
  const remedy = space.isCompact ? 'use fewer threads' : `start ${node} with ${COMPACT_OPTIONS.join(' ')}`;
  return limitError(space, 'leaves the solver too little memory', `${remedy}, or raise the limit`);
}
