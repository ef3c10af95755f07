// Judges let the stack grow to the memory limit, where a shell allows 8 MiB. Node cannot set that, so `sh` does.
import { spawnSync } from 'node:child_process';

export interface Stack {
  /** Words to put before a command. They end in an `exec`, so the program keeps the process. */
  prefix: string[];
  /** What to add to the message about a SIGSEGV, if the stack could not be made as large as wanted. */
  caveat: string;
}

const MEBIBYTES_WITHOUT_LIMIT = 1024;
/**
 * The largest stack that is asked for. Each thread reserves as much address space, and a far larger size would make
 * that fail.
 */
const MAX_MEBIBYTES = 2048;
/** Under a limit on address space, the stacks of this many threads must fit in it. */
const MAX_THREADS = 256;
const SHELL = '/bin/sh';

export function raiseStack(memoryLimit = MEBIBYTES_WITHOUT_LIMIT): Stack {
  if (process.platform === 'win32') return { prefix: [], caveat: '' };
  const wanted = 1024 * Math.ceil(Math.min(memoryLimit, MAX_MEBIBYTES));
  const { stdout } = spawnSync(SHELL, ['-c', 'ulimit -S -s; ulimit -H -s; ulimit -S -v'], { encoding: 'utf8' });
  const [soft, hard, space] = (stdout ?? '')
    .split('\n')
    .map((word) => (word === 'unlimited' ? Infinity : parseInt(word)));
  const granted = Math.max(soft, Math.min(wanted, hard, Math.floor((space || Infinity) / MAX_THREADS)));
  const size = Math.floor(granted / 1024);
  return {
    prefix: granted > soft ? [SHELL, '-c', `ulimit -S -s ${granted}; exec "$0" "$@"`] : [],
    caveat:
      granted < wanted
        ? `; one possible cause, besides a bad index or pointer, is the stack, which this system limits to ${size} MiB (ulimit -s or -v)`
        : '',
  };
}
