// The ways in which an execution of a program can end.
import type { Stack } from './stack.js';

export type Ending = 'finished' | 'crashed' | 'time-limit' | 'memory-limit' | 'output-limit' | 'interrupted';

export interface Stop {
  ending: Ending;
  /** Why the execution failed, which makes its output invalid. Null if the program finished normally. */
  reason: string | null;
}

export type Exit = [status: number | null, killedBy: string | null];

export const INTERRUPTED: Stop = { ending: 'interrupted', reason: 'the run was interrupted' };

/** Windows ends a program that crashes with one of these NTSTATUS values. */
const WINDOWS_CRASHES = new Map([
  [0xc0000005, 'an access violation, such as an index out of range'],
  [0xc00000fd, 'a stack overflow; with MinGW, link with "-Wl,--stack=536870912"'],
  [0xc0000135, 'a missing DLL; with MinGW, link with -static'],
  [0xc0000139, 'a DLL of the wrong version; with MinGW, link with -static'],
  [0xc000007b, 'a DLL for another kind of processor; with MinGW, link with -static'],
  [0xc0000094, 'an integer division by zero'],
  [0xc000001d, 'an illegal instruction'],
  [0xc0000374, 'a damaged heap, such as from a write past the end of an array'],
  [0xc0000409, 'an abort, such as a failed assertion or an uncaught exception'],
]);

export function describeExit([status, killedBy]: Exit, { caveat }: Stack): Stop {
  if (status === 0) return { ending: 'finished', reason: null };
  const crash = status !== null && WINDOWS_CRASHES.get(status);
  if (crash) {
    return { ending: 'crashed', reason: `the program ended with 0x${status.toString(16).toUpperCase()}: ${crash}` };
  }
  const what = killedBy ? `was killed by ${killedBy}` : `exited with status ${status}`;
  // When the program runs under a shell, a SIGSEGV shows as the exit status 139.
  return { ending: 'crashed', reason: `the program ${what}${killedBy === 'SIGSEGV' || status === 139 ? caveat : ''}` };
}
