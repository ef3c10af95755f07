// All that a command gets from the world around it, so that it can also be called within another program.
import { writeSync } from 'node:fs';
import { AerobaticsError } from '../common/errors.js';
import { STANDARD_INPUT, whenReady } from '../files/disk/read.js';
import { errorCode, reasonOf } from '../files/disk/system-error.js';
import { forgetSweptFolders } from '../files/disk/temporary.js';
import { forgetPipes } from '../files/source/disk.js';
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
  /** The working folder; by default the process's own. */
  cwd?: string;
  /** Variables to set, on top of the process's own. */
  env?: NodeJS.ProcessEnv;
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

/** Sets the variables, and returns the values that they had. */
function setVariables(variables: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const earlier = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return earlier;
}

/**
 * Does the work in the given folder and environment, and then puts back the process's own. A process has only one of
 * each, so calls must not overlap.
 */
export async function within<T>({ cwd, env, stdout }: Io, work: () => Promise<T>): Promise<T> {
  const home = cwd === undefined ? undefined : process.cwd();
  if (cwd !== undefined) process.chdir(cwd);
  const earlier = setVariables(stdout.columns ? { ...env, COLUMNS: String(stdout.columns) } : { ...env });
  try {
    return await work();
  } finally {
    setVariables(earlier);
    if (home !== undefined) process.chdir(home);
    forgetSweptFolders();
    forgetPipes();
  }
}
