// The streams and the clock that a command is given, so that tests can call a command without starting a process.
import { writeSync } from 'node:fs';
import { AerobaticsError } from '../common/errors.js';
import { STANDARD_INPUT, retryOnEagain } from '../files/disk/read.js';
import { errorCode, reasonOf } from '../files/disk/system-error.js';
import type { Executor } from '../process/execute.js';

export interface OutputStream {
  write(data: string | Uint8Array): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Io {
  /** The file descriptor of standard input. */
  stdin: number;
  stdout: OutputStream;
  stderr: OutputStream;
  /** The time at which the command started, as measured by `performance.now`. */
  startedAt: number;
  /** Runs the user's program for `run`. The default is a Supervisor. */
  executor?: Executor;
  /** Runs the whole command in a new process if the solver needs that, and returns its exit status, or else null. */
  restartForSolver?: () => Promise<number | null>;
}

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = Buffer.from(data);
  try {
    let done = 0;
    while (done < bytes.length) done += retryOnEagain(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // A closed pipe is not an error, since a reader such as `head` closes it on purpose.
    if (descriptor === 2 || ['EPIPE', 'EOF', 'ECONNRESET'].includes(errorCode(error) ?? '')) return;
    throw new AerobaticsError(`cannot write to standard output: ${reasonOf(error)}`);
  }
}

/**
 * Files and pipes are written directly, so that a failed write throws at once. A terminal is written through Node's
 * stream, because Windows consoles would otherwise garble text that is not ASCII.
 */
function outputOf(stream: NodeJS.WriteStream & { fd: number }): OutputStream {
  if (!stream.isTTY) return { write: (data) => writeAll(stream.fd, data) };
  // Errors are ignored, so that a closed terminal cannot end the process before it has saved its results.
  return stream.on('error', () => {});
}

export function processIo(): Io {
  return { stdin: STANDARD_INPUT, stdout: outputOf(process.stdout), stderr: outputOf(process.stderr), startedAt: 0 };
}
