// The streams and the clock that a command is given, so that tests can call a command without starting a process.
import { writeSync } from 'node:fs';
import { AerobaticsError } from '../common/errors.js';
import { STANDARD_INPUT, whenReady } from '../files/disk/read.js';
import { errorCode, reasonOf } from '../files/disk/system-error.js';
import type { Executor } from '../process/execute.js';

export interface OutputStream {
  write(data: string | Uint8Array): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Io {
  /** A file descriptor. */
  stdin: number;
  stdout: OutputStream;
  stderr: OutputStream;
  /** When the command's time began, on the clock of `performance.now`. */
  startedAt: number;
  /** What runs a user's program; by default a Supervisor. */
  executor?: Executor;
}

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = Buffer.from(data);
  try {
    let done = 0;
    while (done < bytes.length) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // A reader that closes the pipe, as `head` does, has seen enough. That is no error, so the exit status stays as it
    // is.
    if (descriptor === 2 || ['EPIPE', 'EOF', 'ECONNRESET'].includes(errorCode(error) ?? '')) return;
    throw new AerobaticsError(`cannot write to standard output: ${reasonOf(error)}`);
  }
}

/**
 * Files and pipes are written directly, so that a failed write is an error at once. A terminal is written through
 * Node's stream, since Windows consoles show anything beyond ASCII rightly only that way.
 */
function outputOf(stream: NodeJS.WriteStream & { fd: number }): OutputStream {
  if (!stream.isTTY) return { write: (data) => writeAll(stream.fd, data) };
  // Writing to a terminal that has gone must not end the process before it has saved.
  return stream.on('error', () => {});
}

export function processIo(): Io {
  return { stdin: STANDARD_INPUT, stdout: outputOf(process.stdout), stderr: outputOf(process.stderr), startedAt: 0 };
}
