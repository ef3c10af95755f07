// The entry point of a solver thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { Point } from '../task/instance.js';
import type { Job, WorkerMessage } from './jobs.js';
import { Searcher } from './searcher.js';

const searcher = new Searcher(workerData as Point[]);
const send = (message: WorkerMessage) => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) => send({ outcome: searcher.perform(job, (order) => send({ order })) }));
