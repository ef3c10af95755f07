// The entry point of a solver thread.
import { parentPort } from 'node:worker_threads';
import { JobRunner } from './job-runner.js';
import type { WorkerMessage, WorkerRequest } from './jobs.js';

let runner: JobRunner | undefined;
const send = (message: WorkerMessage) => parentPort?.postMessage(message);

parentPort?.on('message', (request: WorkerRequest) => {
  if ('points' in request) runner = new JobRunner(request.points);
  else if (runner) send({ outcome: runner.perform(request.job, (order) => send({ order })) });
});
