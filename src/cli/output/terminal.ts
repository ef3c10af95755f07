// Standard output and standard error. Files and pipes are written directly, so that a failed write is an error at once.
import { writeSync } from 'node:fs';
import { Chalk, type ChalkInstance } from 'chalk';
import { whenReady } from '../../files/disk/read.js';
import { errorCode, reasonOf } from '../../files/disk/system-error.js';
import { AerobaticsError } from '../../common/errors.js';
import { printable } from '../../common/text.js';
import type { SetResult } from '../../grade/set.js';
import { wrap } from '../../report/terminal/layout.js';
import { mergeWarnings, wordNotes } from '../../report/notes.js';
import type { Note } from '../../workflows/notes/note.js';

export const EXIT = { ok: 0, rejected: 1, failed: 2, interrupted: 130 } as const;

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
type Channel = keyof typeof DESCRIPTORS;

export function isTerminal(channel: Channel): boolean {
  return process[channel].isTTY === true;
}

function paintFor(channel: Channel): ChalkInstance {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isOn = FORCE_COLOR
    ? !['0', 'false'].includes(FORCE_COLOR)
    : !NO_COLOR && TERM !== 'dumb' && isTerminal(channel);
  return new Chalk({ level: isOn ? 1 : 0 });
}

export const paint = paintFor('stdout');

function write(channel: Channel, text: string | Uint8Array): void {
  // Windows consoles show anything beyond ASCII rightly only through the stream.
  if (isTerminal(channel)) {
    process[channel].write(text);
    return;
  }
  const bytes = Buffer.from(text);
  try {
    let done = 0;
    while (done < bytes.length) done += whenReady(() => writeSync(DESCRIPTORS[channel], bytes, done));
  } catch (error) {
    // A reader that closes the pipe, as `head` does, has seen enough. That is no error, so the exit status stays as it
    // is.
    if (channel === 'stderr' || ['EPIPE', 'EOF', 'ECONNRESET'].includes(errorCode(error) ?? '')) return;
    throw new AerobaticsError(`cannot write to standard output: ${reasonOf(error)}`);
  }
}

export function print(text: string | Uint8Array): void {
  write('stdout', text);
}

/** For a report that must stay off standard output. */
export function printAside(render: (paint: ChalkInstance) => string): void {
  write('stderr', render(paintFor('stderr')));
}

/** Prints a message on standard error. On a terminal it is wrapped between words. In a log it stays on one line. */
function tell(message: string): void {
  write('stderr', `${isTerminal('stderr') ? wrap(message, 2, process.stderr.columns || undefined) : message}\n`);
}

export function inform(message: string): void {
  tell(printable(message));
}

export function warn(message: string): void {
  tell(`${paintFor('stderr').yellow('warning:')} ${printable(message)}`);
}

export function printError(message: string): void {
  tell(`${paintFor('stderr').red('error:')} ${printable(message)}`);
}

export function printNotes(notes: readonly Note[], isVerbose = false): void {
  for (const { text, isWarning } of wordNotes(notes)) {
    if (isWarning) warn(text);
    else if (isVerbose) inform(`note: ${text}`);
  }
}

export function printWarnings({ cases, warnings }: SetResult): void {
  mergeWarnings([...cases.flatMap((result) => result.warnings), ...warnings]).forEach(warn);
}
