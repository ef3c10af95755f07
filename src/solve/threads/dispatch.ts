// Hands the schedule's jobs to threads, and gathers what they find.
import type { BestSoFar } from '../best-so-far.js';
import type { Order } from '../geometry/order.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Job, Outcome } from './jobs.js';
import type { HiredThread } from './thread.js';

export interface RunningSearch {
  schedule: Schedule;
  best: BestSoFar;
  /** Called whenever the route or the bound improves. */
  onNews: () => void;
  /** Called when a job has finished, once its routes and bound are in `best`. */
  onOutcome: (job: Job, outcome: Outcome) => void;
  isOver: () => boolean;
}

/** A proof resumes from its thread's saved state, so all proof jobs go to one thread. */
const PROVING_THREAD = 0;
/**
 * A job counts as at least this many steps, even if it runs no chains. Otherwise a search with --steps might never end.
 */
const MIN_STEPS_PER_JOB = 10_000;

/** Waits until the work ends, the time runs out, or the signal is aborted. Returns whether the time ran out. */
export async function untilStopped(work: Promise<unknown>, seconds: number, signal?: AbortSignal): Promise<boolean> {
  let settle: (isTimeUp: boolean) => void = () => {};
  const stopped = new Promise<boolean>((resolve) => {
    settle = resolve;
  });
  const stop = () => settle(false);
  const timer = setTimeout(() => settle(true), Math.max(0, seconds) * 1000);
  try {
    signal?.addEventListener('abort', stop);
    return await Promise.race([stopped, work.then(() => false)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

/** Each thread takes its next job as soon as it is free. This is fastest, but the result depends on timing. */
export async function runFreely(
  threads: readonly HiredThread[],
  { schedule, best, onNews, onOutcome, isOver }: RunningSearch,
) {
  const work = async (thread: HiredThread, index: number) => {
    while (!isOver()) {
      const job = schedule.next(Infinity, index === PROVING_THREAD);
      const outcome = await thread.perform(job, (order) => {
        if (best.offer(order)) onNews();
      });
      if (outcome.bound !== undefined && best.tighten(outcome.bound)) onNews();
      onOutcome(job, outcome);
    }
  };
  await Promise.all(threads.map(work));
}

/** Threads work in rounds, whose results are applied in a fixed order, so the same seed gives the same route. */
export class Rounds {
  /** By thread: its best route of this round. */
  private found: (Order | undefined)[] = [];

  constructor(private readonly search: RunningSearch) {}

  async run(threads: readonly HiredThread[], steps: number): Promise<void> {
    const { schedule, best, onNews, onOutcome, isOver } = this.search;
    while (steps > 0 && !isOver()) {
      const jobs = threads.map((_, index) => schedule.next(steps, index === PROVING_THREAD));
      const perform = (thread: HiredThread, index: number) =>
        thread.perform(jobs[index], (order) => {
          this.found[index] = order;
        });
      const outcomes = await Promise.all(threads.map(perform));
      this.collect();
      for (const { bound } of outcomes) {
        if (bound !== undefined) best.tighten(bound);
      }
      outcomes.forEach((outcome, index) => onOutcome(jobs[index], outcome));
      steps -= Math.max(MIN_STEPS_PER_JOB, ...outcomes.map((outcome) => outcome.steps));
      onNews();
    }
  }

  /** Offers the routes of this round to the best so far. Call it also when a round is cut short. */
  collect(): void {
    for (const order of this.found) {
      if (order) this.search.best.offer(order);
    }
    this.found = [];
  }
}
