import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';
import type { Job, Outcome, WorkerMessage, WorkerRequest } from './jobs.js';

/** After this long without work, a thread ends and gives its memory back. */
const IDLE_MILLISECONDS = 1000;

/** A worker, given one job at a time. */
export class Thread {
  /** Threads that wait to be hired again. Their code is compiled already, which saves a third of a short search. */
  private static readonly idle = new Map<Thread, NodeJS.Timeout>();
  private readonly worker: Worker;
  private readonly failure: Promise<never>;
  private isBusy = false;
  /**
   * How often the thread has been released. A search that is over holds an older number, and so cannot give it another
   * job.
   */
  private lease = 0;

  private constructor() {
    // Node can abort when it ends a worker whose code V8 is optimising in the background: it unregisters the isolate
    // before disposing of it. With this flag, isolates made from now on optimise on their own thread.
    setFlagsFromString('--no-concurrent-recompilation');
    // The host's flags, such as --input-type or a loader, are not meant for this file.
    const options = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } };
    this.worker = new Worker(createRequire(import.meta.url).resolve('#dist/worker.js'), options);
    this.failure = new Promise((_, reject) => this.worker.on('error', reject));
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

  /** A job cannot be broken off, so a thread that has one is ended. */
  private async release(): Promise<void> {
    this.lease++;
    this.worker.removeAllListeners('message');
    if (this.isBusy) {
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

/** A thread, for one input. After `release`, a job that it is given never ends. */
export interface HiredThread {
  perform(job: Job, onOrder: (order: Order) => void): Promise<Outcome>;
  release(): Promise<void>;
}
