// The main thread's side of supervisor-thread.ts.
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { AerobaticsError } from '../common/errors.js';
import { pauseClock, resumeClock } from './clock.js';
import type { Execution, Launch, Limits } from './execute.js';
import { signalTree } from './process-tree.js';
import type { Reply, Request } from './supervisor-thread.js';

interface Pending {
  resolve: (execution: Execution) => void;
  reject: (error: unknown) => void;
  pid?: number;
}

/**
 * Runs programs through that thread. They pause, go on and end with this process. A process must have only one
 * Supervisor.
 */
export class Supervisor {
  private readonly worker = new Worker(createRequire(import.meta.url).resolve('#dist/supervisor.cjs'), {
    execArgv: [],
  });
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  constructor() {
    this.worker.on('message', (reply: Reply) => this.receive(reply));
    this.worker.on('error', (error) => this.pending.forEach(({ reject }) => reject(error)));
    this.worker.unref();
    process.on('SIGTSTP', () => {
      pauseClock();
      this.send({ kind: 'suspend' });
    });
    process.on('SIGCONT', () => {
      resumeClock();
      this.send({ kind: 'resume' });
    });
    process.on('exit', () => {
      for (const { pid } of this.pending.values()) {
        if (pid !== undefined) signalTree(pid, 'SIGKILL');
      }
    });
  }

  /** Throws when the program cannot be started. Whatever else it does is an ending. */
  async execute(launch: Launch, limits: Limits, signal: AbortSignal): Promise<Execution> {
    this.lastId++;
    const id = this.lastId;
    const interrupt = () => this.send({ kind: 'interrupt', id });
    const ended = new Promise<Execution>((resolve, reject) => this.pending.set(id, { resolve, reject }));
    this.worker.ref();
    this.send({ kind: 'execute', id, launch, limits });
    signal.addEventListener('abort', interrupt);
    try {
      return await ended;
    } finally {
      signal.removeEventListener('abort', interrupt);
      this.pending.delete(id);
      if (this.pending.size === 0) this.worker.unref();
    }
  }

  private send(request: Request): void {
    this.worker.postMessage(request);
  }

  private receive(reply: Reply): void {
    const pending = this.pending.get(reply.id);
    if (!pending) return;
    if ('pid' in reply) pending.pid = reply.pid;
    else if ('execution' in reply) pending.resolve(reply.execution);
    else pending.reject(new AerobaticsError(reply.failure));
  }
}
