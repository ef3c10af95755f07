import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';
import { builtFile } from '../kernel/built-file.js';
import { compileKernel } from '../kernel/kernel.js';
import { addressSpace, CODE_RANGE_MEBIBYTES, outOfMemoryError, tooManyThreadsError } from './address-space.js';
import type { Job, Outcome, WorkerMessage, WorkerRequest } from './jobs.js';

/** A thread that has been idle for this long is terminated, to free its memory. */
const IDLE_MILLISECONDS = 1000;

/** Under a limit on address space, that limit is the cause of a worker's running out of memory. */
function explained(error: Error): Error {
  const space = addressSpace();
  return space && /out of memory|allocation failed/i.test(error.message) ? outOfMemoryError(space) : error;
}

/** A worker thread that performs one job at a time. */
export class Thread {
  /** Threads that wait to be hired again. Their code is compiled already, which saves a third of a short search. */
  private static readonly idle = new Map<Thread, NodeJS.Timeout>();
  /** The number of workers that have been started and have not exited yet. */
  private static running = 0;
  private readonly worker: Worker;
  private readonly failure: Promise<never>;
  private isBusy = false;
  /**
   * How often the thread has been released. A finished search holds an older lease number, so it cannot give the thread
   * another job.
   */
  private lease = 0;

  private constructor() {
    // The worker would fail in the same way, but a short time limit could end the search before its error arrives.
    compileKernel();
    const space = addressSpace();
    if (space && Thread.running >= space.maxThreads) throw tooManyThreadsError(space);
    // Node can abort when it ends a worker whose code V8 is optimising in the background: it unregisters the isolate
    // before disposing of it. With this flag, isolates made from now on optimise on their own thread.
    setFlagsFromString('--no-concurrent-recompilation');
    const resourceLimits = { maxYoungGenerationSizeMb: 8, ...(space && { codeRangeSizeMb: CODE_RANGE_MEBIBYTES }) };
    // The host's flags, such as --input-type or a loader, are not meant for this file.
    this.worker = new Worker(builtFile('worker.js'), { execArgv: [], resourceLimits });
    Thread.running++;
    this.worker.on('exit', () => {
      Thread.running--;
    });
    this.failure = new Promise((_, reject) => this.worker.on('error', (error) => reject(explained(error))));
    // Without a handler the rejection would end the process. `perform` reports it.
    this.failure.catch(() => Thread.idle.delete(this));
  }

  /** Takes an idle thread, or starts one. It begins to build its tables for these points at once. */
  static hire(points: readonly Point[]): HiredThread {
    const [thread = new Thread()] = Thread.idle.keys();
    clearTimeout(Thread.idle.get(thread));
    Thread.idle.delete(thread);
    thread.worker.ref();
    thread.send({ points });
    const { lease } = thread;
    return {
      perform: (job, onOrder) => (thread.lease === lease ? thread.perform(job, onOrder) : new Promise(() => {})),
      release: () => thread.release(),
    };
  }

  private perform(job: Job, onOrder: (order: Order) => void): Promise<Outcome> {
    this.isBusy = true;
    const outcome = new Promise<Outcome>((resolve) => {
      this.worker.removeAllListeners('message').on('message', (message: WorkerMessage) => {
        if ('order' in message) return onOrder(message.order);
        this.isBusy = false;
        resolve(message.outcome);
      });
    });
    this.send({ job });
    return Promise.race([outcome, this.failure]);
  }

  /**
   * A job cannot be interrupted, so a busy thread is terminated. So is every thread if the address space is limited,
   * since the kernels of a reused thread's earlier inputs keep their addresses until they are garbage-collected.
   */
  private async release(): Promise<void> {
    this.lease++;
    this.worker.removeAllListeners('message');
    if (this.isBusy || addressSpace()) {
      await this.worker.terminate();
      return;
    }
    const end = () => {
      Thread.idle.delete(this);
      void this.worker.terminate();
    };
    this.worker.unref();
    Thread.idle.set(this, setTimeout(end, IDLE_MILLISECONDS).unref());
  }

  private send(request: WorkerRequest): void {
    this.worker.postMessage(request);
  }
}

/** A thread that is reserved for one input. After `release`, `perform` returns a promise that never settles. */
export interface HiredThread {
  perform(job: Job, onOrder: (order: Order) => void): Promise<Outcome>;
  release(): Promise<void>;
}

/** Hires threads for the duration of `work`. They build their tables while the caller computes the simple bound. */
export async function withThreads<Result>(
  points: readonly Point[],
  count: number,
  work: (threads: readonly HiredThread[]) => Promise<Result>,
): Promise<Result> {
  const threads: HiredThread[] = [];
  try {
    while (threads.length < count) threads.push(Thread.hire(points));
    return await work(threads);
  } finally {
    await Promise.all(threads.map((thread) => thread.release()));
  }
}
