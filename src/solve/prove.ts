// The lowest bound that can be proved in the time given, without a search for routes.
import type { Instance, Route } from '../task/instance.js';
import { BestSoFar } from './best-so-far.js';
import { DEFAULT_SECONDS } from './options.js';
import { argumentFor, type Argument } from './proof/argument/argument.js';
import type { Bound } from './proof/bound.js';
import type { Refutation } from './proof/clause-certificate.js';
import { MAX_EXACT_N } from './proof/exact-search.js';
import { BoundSearch, METHODS, type Method } from './schedule/bound-search.js';
import { untilStopped } from './threads/dispatch.js';
import type { Job, Outcome } from './threads/jobs.js';
import { defaultThreadCount } from './threads/thread-count.js';
import { withThreads, type HiredThread } from './threads/thread.js';
import { CLAUSE_PLAN } from './tuning.js';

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

  /** The first thread works on clauses, and the second, if there is one, on walks. */
  constructor(
    private readonly threads: readonly HiredThread[],
    { points }: Instance,
    route: Route | null,
    private readonly onBound: (degrees: number) => void,
  ) {
    this.best = new BestSoFar(points);
    if (route) this.best.offer(route.map((checkpoint) => checkpoint - 1));
  }

  async run(): Promise<void> {
    const { best } = this;
    const [thread] = this.threads;
    const walkThread = this.threads.at(1);
    const bounds = new BoundSearch(best);
    this.onBound(best.upperBound);
    const walking = walkThread && this.lower(bounds, walkThread, ['walks']);
    const byClauses = async () => {
      await this.explain(thread);
      await this.lower(bounds, thread, walkThread ? ['clauses'] : METHODS);
      if (!best.isOptimal) await walking;
    };
    // A walk that is under way need not end once the route is proved optimal, but its error must not go unheard.
    const finished = byClauses();
    await Promise.race([finished, walking?.then(() => finished) ?? finished]);
  }

  /** Only clauses give an argument, so they try the route's own angle first, and then a bound that has none. */
  private async explain(thread: HiredThread): Promise<void> {
    const { best } = this;
    const refute = (cosine: number) =>
      this.perform(thread, {
        kind: 'clauses',
        cosine,
        corners: CLAUSE_PLAN.FIRST_CORNERS,
        work: CLAUSE_PLAN.FIRST_WORK,
      });
    if (best.order.length > 0) await refute(best.cosine);
    if (best.points.length <= MAX_EXACT_N && !best.isOptimal) {
      await this.perform(thread, { kind: 'exact', bound: best.bound, achieved: best.cosine });
    }
    if (this.refutation?.limit !== best.boundCosine) await refute(best.boundCosine);
  }

  private async lower(bounds: BoundSearch, thread: HiredThread, methods: readonly Method[]): Promise<void> {
    while (!this.best.isOptimal) {
      const job = bounds.next(methods);
      if (job === null) return;
      bounds.record(job, await this.perform(thread, job));
    }
  }

  /** A route that a job finds is kept only because no bound can be lower than its Z. */
  private async perform(thread: HiredThread, job: Job): Promise<Outcome> {
    const { best } = this;
    const wanted = job.kind === 'clauses' ? { ...job, wantsRefutation: true } : job;
    const outcome = await thread.perform(wanted, (order) => best.offer(order));
    const { bound, refutation } = outcome;
    if (bound) best.tighten(bound);
    if (refutation?.limit === best.boundCosine) this.refutation = refutation;
    this.onBound(best.upperBound);
    return outcome;
  }
}

/** `route` must be valid, and its Z is the first bound that is tried. `onBound` receives the lowest bound so far. */
export async function prove(
  instance: Instance,
  route: Route | null,
  { time = DEFAULT_SECONDS, signal }: ProveOptions,
  onBound: (degrees: number) => void = () => {},
): Promise<Proved> {
  const startedAt = performance.now();
  const threadCount = instance.points.length > MAX_EXACT_N ? Math.min(2, defaultThreadCount()) : 1;
  const { best, refutation } = await withThreads(instance.points, threadCount, async (threads) => {
    const prover = new Prover(threads, instance, route, onBound);
    const secondsLeft = time - (performance.now() - startedAt) / 1000;
    if (!signal?.aborted) await untilStopped(prover.run(), secondsLeft, signal);
    return prover;
  });
  const isExplained = refutation !== null && refutation.limit === best.boundCosine;
  return { bound: best.bound, argument: isExplained ? argumentFor(instance.points, refutation) : null };
}
