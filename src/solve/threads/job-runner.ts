// Carries out jobs on one thread, reusing its tables.
import type { Point } from '../../task/instance.js';
import { Directions, DOUBT, turnOfCosine } from '../geometry/directions.js';
import type { Order } from '../geometry/order.js';
import { boundByClauses, boundByTable, boundByWalks, type Bound } from '../proof/bound.js';
import { CornerSearch } from '../proof/clauses/corner-search.js';
import { findWalkCertificate } from '../proof/walk-search.js';
import { Beliefs, type Estimation } from '../search/beliefs.js';
import { Cover } from '../search/cover.js';
import { Guide } from '../search/guide.js';
import { nearEdges, nearnessPrior } from '../search/nearness.js';
import { pathsFromBeliefs } from '../search/paths-from-beliefs.js';
import { Random } from '../search/random.js';
import { Repair } from '../search/repair.js';
import { Rim } from '../search/rim.js';
import { applySlits, reinforceWithSlits, type Slit } from '../search/slits.js';
import { BELIEFS, FULL_EFFORT, LEAN_EFFORT, CLAUSE_PLAN, RIM_EFFORT, WALKS } from '../tuning.js';
import type { Attempt, Job, Outcome, ClauseSearch } from './jobs.js';

export class JobRunner {
  private readonly random = new Random(0);
  private readonly directions: Directions;
  private readonly beliefs: Beliefs;
  private readonly guide: Guide;
  private unfinished?: CornerSearch;
  private rim?: Rim;
  private nearness?: Float32Array;
  private readonly cover: Cover;
  private readonly repair: Repair;

  constructor(private readonly points: readonly Point[]) {
    this.directions = new Directions(points);
    const { kernel } = this.directions;
    this.beliefs = new Beliefs(this.directions);
    this.guide = new Guide(this.directions);
    this.cover = new Cover(points.length, kernel);
    this.repair = new Repair(this.cover, kernel, points);
  }

  perform(job: Job, report: (order: Order) => void): Outcome {
    if (job.kind === 'attempt') return this.attempt(job, report);
    if (job.kind === 'exact') return { steps: 0, bound: boundByTable(this.points, job.bound, job.achieved, report) };
    if (job.kind === 'walks') return this.searchWalks(job.cosine);
    return this.prove(job, report);
  }

  private searchWalks(limit: number): Outcome {
    const certificate = findWalkCertificate(this.directions, limit);
    const work = WALKS.WORK_PER_ARC * this.points.length ** 2;
    return { steps: 0, work, bound: certificate ? boundByWalks(this.points, limit, certificate) : undefined };
  }

  private prove({ cosine, corners, work, wantsRefutation }: ClauseSearch, report: (order: Order) => void): Outcome {
    const begun = this.unfinished?.limit === cosine ? this.unfinished : undefined;
    this.unfinished = undefined;
    const workBefore = begun?.work ?? 0;
    const search = begun ?? new CornerSearch(this.directions, cosine, corners, { random: this.random });
    const result = search.advance(work);
    const outcome = { steps: 0, work: search.work - workBefore };
    const proved = result === 'refuted' ? boundByClauses(this.points, cosine, search.certificate()) : undefined;
    if (proved) return { ...outcome, bound: proved.bound, refutation: wantsRefutation ? proved.refutation : undefined };
    if (result === 'unfinished' && !search.isOutOfRoom) {
      this.unfinished = search;
      return outcome;
    }
    const route = result === 'satisfied' ? search.route() : null;
    if (route) report(route);
    return { ...outcome, isHopeless: true };
  }

  private estimationFor({ guide, targetTurn }: Attempt): Estimation {
    if (guide === 'rim') {
      if (this.rim?.allowedTurn !== targetTurn) this.rim = new Rim(this.beliefs, targetTurn);
      return { effort: RIM_EFFORT, keeps: this.rim.settle(this.random) };
    }
    if (guide === 'lean') return { effort: LEAN_EFFORT, keeps: nearEdges(this.points) };
    if (guide !== 'curves') return { effort: FULL_EFFORT };
    this.nearness ??= nearnessPrior(this.points);
    return { effort: FULL_EFFORT, prior: this.nearness };
  }

  private attempt(job: Attempt, report: (order: Order) => void): Outcome {
    const { beliefs, guide, random } = this;
    random.reseed(job.seed);
    const estimation = this.estimationFor(job);
    if (job.guide === 'lengths') {
      guide.preferShortEdges();
    } else {
      const ends = beliefs.estimate(job.targetTurn, estimation, () => applySlits(beliefs, job.slits));
      if (ends > BELIEFS.HOPELESS_ENDS && job.skipIfHopeless) return { steps: 0 };
      guide.followBeliefs(beliefs);
    }

    let slits: Slit[] = [];
    // A lean attempt has too few sweeps for a cut through a cycle (a slit) to take effect.
    if (job.guide === 'lean') beliefs.reinforce(estimation.effort, random);
    else if (job.style === 'fresh') slits = reinforceWithSlits(beliefs, estimation.effort, random);
    this.cover.load(job.style === 'fresh' ? pathsFromBeliefs(beliefs, job.targetTurn) : [job.best], guide);
    const sharpAtStart = this.cover.countSharpTurns(job.targetTurn);

    let cosine: number | undefined;
    const steps = this.repair.run(job, (order, largest) => {
      cosine = largest;
      report(order);
    });
    const bound = job.guide === 'rim' && cosine !== undefined ? this.proveOptimal(cosine, job) : undefined;
    return { steps, cosine, slits, sharpAtStart, bound };
  }

  /** A route at the corners' limit is most likely optimal, and the proving thread may be busy for seconds. */
  private proveOptimal(cosine: number, { targetTurn }: Attempt): Bound | undefined {
    if (turnOfCosine(cosine) > targetTurn + DOUBT) return undefined;
    const search = new CornerSearch(this.directions, cosine, CLAUSE_PLAN.FIRST_CORNERS, { random: this.random });
    if (search.advance(CLAUSE_PLAN.WORK_PER_JOB) !== 'refuted') return undefined;
    return boundByClauses(this.points, cosine, search.certificate())?.bound;
  }
}
