// Carries out jobs on one thread, reusing its tables.
import type { Point } from '../../task/instance.js';
import { Directions, DOUBT, turnOfCosine } from '../geometry/directions.js';
import { largestCosine, type Order } from '../geometry/order.js';
import { boundByClauses, boundByTable, boundByWalks, type Bound } from '../proof/bound.js';
import { CornerSearch } from '../proof/clauses/corner-search.js';
import type { WalkCertificate } from '../proof/walk-certificate.js';
import { findWalkCertificate } from '../proof/walk/find-walk-certificate.js';
import { Beliefs, type Estimation } from '../search/beliefs.js';
import { Candidates } from '../search/candidates.js';
import { Cover } from '../search/cover.js';
import { Guide } from '../search/guide.js';
import { nearEdges, nearnessPrior } from '../search/nearness.js';
import { pathsFromBeliefs } from '../search/paths-from-beliefs.js';
import { Random } from '../search/random.js';
import { Repair } from '../search/repair.js';
import { Rim } from '../search/rim.js';
import { BELIEFS, CURVES_EFFORT, FULL_EFFORT, LEAN_EFFORT, PROOF_PLAN } from '../tuning.js';
import type { Attempt, Job, Outcome, Proof } from './jobs.js';

export class JobRunner {
  private readonly random = new Random(0);
  private readonly directions: Directions;
  private readonly beliefs: Beliefs;
  private readonly guide: Guide;
  private unfinished?: CornerSearch;
  private unchecked?: { limit: number; certificate: WalkCertificate };
  private rim?: Rim;
  private nearness?: Float32Array;
  private readonly cover: Cover;
  private readonly repair: Repair;

  constructor(private readonly points: readonly Point[]) {
    this.directions = new Directions(points);
    this.beliefs = new Beliefs(new Candidates(this.directions));
    this.guide = new Guide(this.directions);
    this.cover = new Cover(points.length);
    this.repair = new Repair(this.cover, this.guide, this.random, points);
  }

  perform(job: Job, report: (order: Order) => void): Outcome {
    if (job.kind === 'attempt') return this.attempt(job, report);
    if (job.kind === 'exact') return { steps: 0, bound: boundByTable(this.points, job.bound, job.achieved, report) };
    if (job.kind === 'walk search') return this.searchWalks(job.cosine);
    if (job.kind === 'walk check') return this.checkWalks();
    return this.prove(job, report);
  }

  private searchWalks(limit: number): Outcome {
    const certificate = findWalkCertificate(this.directions, limit);
    if (certificate) this.unchecked = { limit, certificate };
    return { steps: 0, hasCertificate: certificate !== null };
  }

  private checkWalks(): Outcome {
    const { unchecked } = this;
    this.unchecked = undefined;
    return { steps: 0, bound: unchecked && boundByWalks(this.points, unchecked.limit, unchecked.certificate) };
  }

  private prove({ cosine, corners, work, wantsRefutation }: Proof, report: (order: Order) => void): Outcome {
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
      return { effort: FULL_EFFORT, keeps: this.rim.settle(this.random) };
    }
    if (guide === 'lean') return { effort: LEAN_EFFORT, keeps: nearEdges(this.points) };
    if (guide !== 'curves') return { effort: FULL_EFFORT };
    this.nearness ??= nearnessPrior(this.points);
    return { effort: CURVES_EFFORT, prior: this.nearness };
  }

  private attempt(job: Attempt, report: (order: Order) => void): Outcome {
    const { beliefs, guide, random } = this;
    random.reseed(job.seed);
    const estimation = this.estimationFor(job);
    let paths = [job.best];
    let isHopeless = false;
    if (job.guide === 'lengths') {
      guide.preferShortEdges();
    } else {
      isHopeless = beliefs.estimate(job.targetTurn, estimation) > BELIEFS.HOPELESS_ENDS;
      if (isHopeless && job.skipIfHopeless) return { steps: 0, isHopeless };
      guide.followBeliefs(beliefs);
    }
    if (job.style === 'fresh') {
      beliefs.reinforce(estimation.effort, random);
      paths = pathsFromBeliefs(beliefs, job.targetTurn);
    }
    this.cover.load(paths, guide);
    const sharpAtStart = this.cover.countSharpTurns(job.targetTurn);
    const found: Order[] = [];
    const steps = this.repair.run(job, (order) => {
      found[0] = order;
      report(order);
    });
    const bound = job.guide === 'rim' && found[0] ? this.proveOptimal(found[0], job) : undefined;
    return { steps, isHopeless, hasImproved: found.length > 0, sharpAtStart, bound };
  }

  /** A route at the corners' limit is most likely optimal, and the proving thread may be busy for seconds. */
  private proveOptimal(order: Order, { targetTurn }: Attempt): Bound | undefined {
    const cosine = largestCosine(this.points, order);
    if (turnOfCosine(cosine) > targetTurn + DOUBT) return undefined;
    const search = new CornerSearch(this.directions, cosine, PROOF_PLAN.FIRST_CORNERS, { random: this.random });
    if (search.advance(PROOF_PLAN.WORK_PER_JOB) !== 'refuted') return undefined;
    return boundByClauses(this.points, cosine, search.certificate())?.bound;
  }
}
