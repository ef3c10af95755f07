// The lowest bound that can be proved in the time given, without a search for routes.
import type { Instance, Route } from '../task/instance.js';
import { BestSoFar } from './best-so-far.js';
import { DEFAULT_SECONDS } from './options.js';
import { argumentFor, type Argument } from './proof/argument/argument.js';
import type { Bound } from './proof/bound.js';
import type { Refutation } from './proof/clause-certificate.js';
import { MAX_EXACT_N } from './proof/exact-search.js';
import { ProofPlan } from './schedule/proof-plan.js';
import { WalkPlan } from './schedule/walk-plan.js';
import { untilStopped } from './threads/dispatch.js';
import type { Job, Outcome, WalkSearch } from './threads/jobs.js';
import { defaultThreadCount } from './threads/thread-count.js';
import { Thread, type HiredThread } from './threads/thread.js';
import { PROOF_PLAN } from './tuning.js';

export interface ProveOptions {
  /** The time limit in seconds; 10 by default. */
  time?: number;
  /** Aborting ends the search early, with the lowest bound so far. */
  signal?: AbortSignal;
}

export interface Proved {
  bound: Bound;
  /** Null unless clauses prove the bound. */
  argument: Argument | null;
}

class Prover {
  readonly best: BestSoFar;
  /** The refutation of the lowest angle that clauses have refuted. */
  refutation: Refutation | null = null;
  /** One for clauses, and perhaps a second for walks. */
  private readonly threads: HiredThread[];

  constructor(
    { points }: Instance,
    route: Route | null,
    private readonly onBound: (degrees: number) => void,
  ) {
    // The workers build their tables while this thread works out the simple bound.
    const count = points.length > MAX_EXACT_N ? Math.min(2, defaultThreadCount()) : 1;
    this.threads = Array.from({ length: count }, () => Thread.hire(points));
    this.best = new BestSoFar(points);
    if (route) this.best.offer(route.map((checkpoint) => checkpoint - 1));
  }

  async run(): Promise<void> {
    const { best } = this;
    const [thread, walkThread = thread] = this.threads;
    this.onBound(best.upperBound);
    const walks = new WalkPlan(best);
    const firstWalk = walkThread !== thread ? this.walk(walkThread, walks, walks.first()) : null;
    if (best.order.length > 0) await this.refute(thread, best.cosine);
    if (!best.isOptimal) await firstWalk;
    if (best.points.length <= MAX_EXACT_N && !best.isOptimal) {
      await this.perform(thread, { kind: 'exact', bound: best.bound, achieved: best.cosine });
    }
    // The simple bound and the table explain nothing, but clauses can mostly prove the same.
    if (this.refutation?.limit !== best.boundCosine) await this.refute(thread, best.boundCosine);
    if (best.isOptimal) return;

    const proofs = new ProofPlan(best);
    if (firstWalk) {
      await Promise.all([this.lowerByClauses(thread, proofs, true), this.lowerByWalks(walkThread, walks)]);
      return;
    }
    await this.walk(thread, walks, walks.first());
    await this.lowerByClauses(thread, proofs, false);
    await this.lowerByWalks(thread, walks);
    await this.lowerByClauses(thread, proofs, true);
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.release()));
  }

  private refute(thread: HiredThread, cosine: number): Promise<Outcome> {
    return this.perform(thread, {
      kind: 'proof',
      cosine,
      corners: PROOF_PLAN.FIRST_CORNERS,
      work: PROOF_PLAN.FIRST_WORK,
    });
  }

  private async lowerByClauses(thread: HiredThread, plan: ProofPlan, triesHarder: boolean): Promise<void> {
    while (!this.best.isOptimal) {
      if (triesHarder) plan.tryHarder();
      const job = plan.next();
      if (job === null) return;
      plan.record(job, await this.perform(thread, job));
    }
  }

  private async walk(thread: HiredThread, plan: WalkPlan, job: WalkSearch | null): Promise<void> {
    if (job) plan.record(job, await this.perform(thread, job));
  }

  private async lowerByWalks(thread: HiredThread, plan: WalkPlan): Promise<void> {
    for (let job = plan.next(); job && !this.best.isOptimal; job = plan.next()) await this.walk(thread, plan, job);
  }

  /** A route that turns up on the way only shows where to stop. */
  private async perform(thread: HiredThread, job: Job): Promise<Outcome> {
    const { best } = this;
    const wanted = job.kind === 'proof' ? { ...job, wantsRefutation: true } : job;
    const outcome = await thread.perform(wanted, (order) => best.offer(order));
    const { bound, refutation } = outcome;
    if (bound) best.tighten(bound);
    if (refutation?.limit === best.boundCosine) this.refutation = refutation;
    this.onBound(best.upperBound);
    return outcome;
  }
}

/** `route` is a valid one, whose own Z is tried first. `onBound` gets the lowest bound so far. */
export async function prove(
  instance: Instance,
  route: Route | null,
  { time = DEFAULT_SECONDS, signal }: ProveOptions,
  onBound: (degrees: number) => void = () => {},
): Promise<Proved> {
  const startedAt = performance.now();
  const prover = new Prover(instance, route, onBound);
  const secondsLeft = time - (performance.now() - startedAt) / 1000;
  try {
    if (!signal?.aborted) await untilStopped(prover.run(), secondsLeft, signal);
  } finally {
    await prover.stop();
  }
  const { best, refutation } = prover;
  const isExplained = refutation !== null && refutation.limit === best.boundCosine;
  return { bound: best.bound, argument: isExplained ? argumentFor(instance.points, refutation) : null };
}
