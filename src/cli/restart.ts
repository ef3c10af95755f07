// Under a limit on address space, the solver needs options that Node accepts only at start-up. So the command is run
// again in a child process with those options, and this process only relays signals and the exit status.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { addressSpace, canBeCompact, COMPACT_OPTIONS } from '../solve/threads/address-space.js';
import { STOP_SIGNALS } from './interrupt.js';
import { PARENT_START } from './parent-process.js';

/** The standard streams, and any descriptor that an argument names, as `<(command)` does in a shell. */
function sharedDescriptors(): (number | 'ignore')[] {
  const named = process.argv.flatMap((word) => /\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(word)?.[1] ?? []);
  const shared = [0, 1, 2, ...named.map(Number).filter((descriptor) => existsSync(`/dev/fd/${descriptor}`))];
  return Array.from({ length: Math.max(...shared) + 1 }, (_, index) => (shared.includes(index) ? index : 'ignore'));
}

/** Returns the child's exit status, or null if the solver can run in this process. */
export async function restartForSolver(): Promise<number | null> {
  const space = addressSpace();
  if (space === null || space.isCompact || !canBeCompact()) return null;
  const child = spawn(process.execPath, [...process.execArgv, ...COMPACT_OPTIONS, ...process.argv.slice(1)], {
    stdio: [...sharedDescriptors(), 'ipc'],
    // By default, glibc's malloc reserves another 64 MiB for each thread, including Node's own threads.
    env: { MALLOC_ARENA_MAX: '2', ...process.env, [PARENT_START]: String(performance.timeOrigin) },
  });
  const relay = (signal: NodeJS.Signals) => child.kill(signal);
  for (const name of STOP_SIGNALS) process.on(name, relay);
  const [status, signal] = (await once(child, 'exit')) as [number, null] | [null, NodeJS.Signals];
  if (signal === null) return status;
  // A shell stops a loop only if the command dies of the signal, so this process ends as the child did.
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
  return 128 + constants.signals[signal];
}
