// The main thread's side of supervisor-thread.ts.
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { AerobaticsError } from '../common/errors.js';
import { pauseClock, resumeClock } from './clock.js';
import type { Execution, Executor, Launch, Limits } from './execute.js';
import { signalTree } from './process-tree.js';
import { raiseStack } from './stack.js';
import type { SupervisorReply, SupervisorRequest } from './supervisor-thread.js';

interface Pending {
  resolve: (execution: Execution) => void;
  reject: (error: unknown) => void;
  pid?: number;
}

/** Runs programs in the supervisor thread. Until `close`, they are paused, resumed and killed with this process. */
export class Supervisor implements Executor {
  private readonly worker: Worker;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private readonly listeners = {
    SIGTSTP: () => {
      pauseClock();
      this.send({ kind: 'suspend' });
    },
    SIGCONT: () => {
      resumeClock();
      this.send({ kind: 'resume' });
    },
    exit: () => {
      for (const { pid } of this.pending.values()) {
        if (pid !== undefined) signalTree(pid, 'SIGKILL');
      }
    },
  };

  constructor(limits: Limits) {
    const path = createRequire(import.meta.url).resolve('#dist/supervisor.cjs');
    this.worker = new Worker(path, { execArgv: [], workerData: { limits, stack: raiseStack(limits.megabytes) } });
    this.worker.on('message', (reply: SupervisorReply) => this.receive(reply));
    this.worker.on('error', (error) => this.pending.forEach(({ reject }) => reject(error)));
    for (const [event, listener] of Object.entries(this.listeners)) process.on(event, listener);
  }

  close(): void {
    for (const [event, listener] of Object.entries(this.listeners)) process.off(event, listener);
    void this.worker.terminate();
  }

  async execute(launch: Launch, signal: AbortSignal): Promise<Execution> {
    this.lastId++;
    const id = this.lastId;
    const interrupt = () => this.send({ kind: 'interrupt', id });
    const ended = new Promise<Execution>((resolve, reject) => this.pending.set(id, { resolve, reject }));
    this.send({ kind: 'execute', id, launch });
    signal.addEventListener('abort', interrupt);
    try {
      return await ended;
    } finally {
      signal.removeEventListener('abort', interrupt);
      this.pending.delete(id);
    }
  }

  private send(request: SupervisorRequest): void {
    this.worker.postMessage(request);
  }

  private receive(reply: SupervisorReply): void {
    const pending = this.pending.get(reply.id);
    if (!pending) return;
    if ('pid' in reply) pending.pid = reply.pid;
    else if ('execution' in reply) pending.resolve(reply.execution);
    else pending.reject(new AerobaticsError(reply.failure));
  }
}
