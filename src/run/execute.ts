// One run of a program under limits. It knows nothing of the task.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { statOrNull } from '../files/read.js';
import { reasonOf } from '../files/system-error.js';
import { MAX_FILE_BYTES } from '../format/decode.js';
import { AerobaticsError } from '../format/errors.js';
import { CAN_MEASURE_MEMORY, killTree, memoryBytes } from './process-tree.js';

export interface Limits {
  /** Wall time. */
  seconds?: number;
  /** Resident memory, in units of 2²⁰ bytes, as judges count it. */
  megabytes?: number;
}

export type Ending = 'finished' | 'crashed' | 'time-limit' | 'memory-limit' | 'output-limit' | 'interrupted';

export interface Execution {
  ending: Ending;
  /** Why the output does not count; null when the program finished. */
  reason: string | null;
  stdout: Buffer;
  stderrTail: string;
  seconds: number;
}

const STDERR_TAIL_BYTES = 2000;
const MAX_STDERR_BYTES = 256 * 2 ** 20;
const MEMORY_POLL_MILLISECONDS = 20;
/** How long a process that escaped the kill may hold the pipes open. */
const DRAIN_MILLISECONDS = 1000;

function cannotStart(program: string, cause: unknown): AerobaticsError {
  const isLocal = !/[\\/]/.test(program) && statOrNull(program)?.isFile();
  return new AerobaticsError(
    `cannot start ${program}: ${reasonOf(cause)}${isLocal ? `; did you mean ./${program}?` : ''}`,
  );
}

/** Throws when the program cannot be started. Whatever else it does is an ending. */
export async function execute(
  [program, ...args]: readonly string[],
  input: string,
  limits: Limits,
  signal: AbortSignal,
): Promise<Execution> {
  const child = execa(program, args, { input, buffer: false, reject: false, detached: process.platform !== 'win32' });
  const startedAt = performance.now();
  const { pid } = child;
  if (pid === undefined) throw cannotStart(program, (await child).cause);

  let stopped: Pick<Execution, 'ending' | 'reason'> | undefined;
  const stop = (ending: Ending, reason: string) => {
    if (stopped) return;
    stopped = { ending, reason };
    killTree(pid);
  };

  const stdout: Buffer[] = [];
  let stderrTail = Buffer.alloc(0);
  let [stdoutBytes, stderrBytes] = [0, 0];
  child.stdout.on('data', (chunk: Buffer) => {
    if ((stdoutBytes += chunk.length) <= MAX_FILE_BYTES) stdout.push(chunk);
    else stop('output-limit', 'the program printed over 1 MiB, and was stopped');
  });
  child.stderr.on('data', (chunk: Buffer) => {
    stderrTail = Buffer.concat([stderrTail, chunk]).subarray(-STDERR_TAIL_BYTES);
    if ((stderrBytes += chunk.length) <= MAX_STDERR_BYTES) return;
    stop('output-limit', 'the program printed over 256 MiB to standard error, and was stopped');
  });

  const { seconds: timeLimit, megabytes } = limits;
  const onTimeLimit = () => stop('time-limit', `the program ran past the time limit of ${timeLimit} s`);
  const onInterrupt = () => stop('interrupted', 'the run was interrupted');
  const checkMemory = (limit: number) => {
    if (memoryBytes(pid) > limit * 2 ** 20)
      stop('memory-limit', `the program used over the memory limit of ${limit} MB`);
  };
  const timer = timeLimit ? setTimeout(onTimeLimit, timeLimit * 1000) : undefined;
  const poll =
    megabytes && CAN_MEASURE_MEMORY ? setInterval(checkMemory, MEMORY_POLL_MILLISECONDS, megabytes) : undefined;
  signal.addEventListener('abort', onInterrupt);

  const [status, killedBy] = (await once(child, 'exit')) as [number | null, string | null];
  const seconds = (performance.now() - startedAt) / 1000;
  clearTimeout(timer);
  clearInterval(poll);
  signal.removeEventListener('abort', onInterrupt);

  killTree(pid);
  await Promise.race([child, sleep(DRAIN_MILLISECONDS, undefined, { ref: false })]);
  for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();

  const crash = killedBy ? `the program was killed by ${killedBy}` : `the program exited with status ${status}`;
  const outcome =
    stopped ?? (status === 0 ? { ending: 'finished', reason: null } : { ending: 'crashed', reason: crash });
  return { ...outcome, stdout: Buffer.concat(stdout), stderrTail: stderrTail.toString(), seconds };
}
