import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';
import type { Job, Outcome, WorkerMessage } from './jobs.js';

/** A worker, given one job at a time. */
export class Thread {
  private readonly worker: Worker;
  private readonly failure: Promise<never>;

  constructor(points: readonly Point[]) {
    // Node can abort when it ends a worker whose code V8 is optimising in the background: it unregisters the isolate
    // before disposing of it. With this flag, isolates made from now on optimise on their own thread.
    setFlagsFromString('--no-concurrent-recompilation');
    // An ejection chain calls more small functions than V8 would otherwise inline, and takes a third longer without this.
    setFlagsFromString('--max-inlined-bytecode-size-cumulative=3000');
    // The host's flags, such as --input-type or a loader, are not meant for this file.
    const options = { workerData: points, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } };
    this.worker = new Worker(createRequire(import.meta.url).resolve('#dist/worker/solve/threads/worker.js'), options);
    this.failure = new Promise((_, reject) => this.worker.on('error', reject));
    // `perform` passes it on.
    this.failure.catch(() => {});
  }

  perform(job: Job, onOrder: (order: Order) => void): Promise<Outcome> {
    const outcome = new Promise<Outcome>((resolve) => {
      this.worker.removeAllListeners('message').on('message', (message: WorkerMessage) => {
        if ('order' in message) onOrder(message.order);
        else resolve(message.outcome);
      });
    });
    this.worker.postMessage(job);
    return Promise.race([outcome, this.failure]);
  }

  async stop(): Promise<void> {
    await this.worker.removeAllListeners('message').terminate();
  }
}
