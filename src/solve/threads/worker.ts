// The entry point of a solver thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { Point } from '../../task/instance.js';
import { JobRunner } from './job-runner.js';
import type { Job, WorkerMessage } from './jobs.js';

const runner = new JobRunner(workerData as Point[]);
const send = (message: WorkerMessage) => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) => send({ outcome: runner.perform(job, (order) => send({ order })) }));
