// The thread that starts, times and stops programs. It does nothing else, so that no work of ours, such as a slow
// write or a search for routes, can hold up its clock.
import { parentPort, workerData } from 'node:worker_threads';
import { describeError } from '../files/disk/system-error.js';
import { pauseClock, resumeClock } from './clock.js';
import { execute, type Execution, type Launch, type Limits } from './execute.js';
import { signalTree } from './process-tree.js';
import type { Stack } from './stack.js';

export type SupervisorRequest =
  { kind: 'execute'; id: number; launch: Launch } | { kind: 'interrupt'; id: number } | { kind: 'suspend' | 'resume' };

export type SupervisorReply = { id: number } & ({ pid: number } | { execution: Execution } | { failure: string });

const { limits, stack } = workerData as { limits: Limits; stack: Stack };
const running = new Map<number, { interrupt: AbortController; pid?: number }>();
const reply = (message: SupervisorReply) => parentPort?.postMessage(message);

async function start(id: number, launch: Launch): Promise<void> {
  const interrupt = new AbortController();
  running.set(id, { interrupt });
  const onStart = (pid: number) => {
    running.set(id, { interrupt, pid });
    reply({ id, pid });
  };
  try {
    reply({ id, execution: await execute(launch, limits, stack, interrupt.signal, onStart) });
  } catch (error) {
    reply({ id, failure: describeError(error) });
  }
  running.delete(id);
}

/** Programs run in sessions of their own, out of the terminal's reach, so Ctrl-Z has to be passed on to them. */
function signalAll(signal: NodeJS.Signals): void {
  for (const { pid } of running.values()) {
    if (pid !== undefined) signalTree(pid, signal);
  }
}

parentPort?.on('message', (request: SupervisorRequest) => {
  if (request.kind === 'execute') void start(request.id, request.launch);
  else if (request.kind === 'interrupt') running.get(request.id)?.interrupt.abort();
  else if (request.kind === 'suspend') {
    signalAll('SIGSTOP');
    pauseClock();
    process.kill(process.pid, 'SIGSTOP');
  } else {
    resumeClock();
    signalAll('SIGCONT');
  }
});
