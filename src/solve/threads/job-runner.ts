// Carries out jobs on one thread, reusing its tables.
import type { Point } from '../../task/instance.js';
import { Directions } from '../geometry/directions.js';
import type { Order } from '../geometry/order.js';
import { solveExactly } from '../proof/exact-search.js';
import { Prover } from '../proof/prover.js';
import { refutesByWalks, type WalkCertificate } from '../proof/walk-certificate.js';
import { findWalkCertificate } from '../proof/walk/find-walk-certificate.js';
import { Beliefs, type Estimation } from '../search/beliefs.js';
import { Candidates } from '../search/candidates.js';
import { Cover } from '../search/cover.js';
import { Guide } from '../search/guide.js';
import { nearEdges, nearnessPrior } from '../search/nearness.js';
import { pathsFromBeliefs } from '../search/paths-from-beliefs.js';
import { Random } from '../search/random.js';
import { Repair } from '../search/repair.js';
import { BELIEFS, CURVES_EFFORT, FULL_EFFORT, LEAN_EFFORT } from '../tuning.js';
import type { Attempt, Job, Outcome, Proof } from './jobs.js';

export class JobRunner {
  private readonly random = new Random(0);
  private readonly directions: Directions;
  private readonly beliefs: Beliefs;
  private readonly guide: Guide;
  private readonly provers = new Map<number, Prover>();
  private unchecked?: { limit: number; certificate: WalkCertificate };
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
    if (job.kind === 'exact') return { steps: 0, bound: solveExactly(this.points, job.bound, job.achieved, report) };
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
    const isProved = unchecked && refutesByWalks(this.points, unchecked.limit, unchecked.certificate);
    return { steps: 0, bound: isProved ? unchecked.limit : undefined };
  }

  private prove({ cosine, work, keep }: Proof, report: (order: Order) => void): Outcome {
    for (const begun of this.provers.keys()) if (begun !== cosine && !keep.includes(begun)) this.provers.delete(begun);
    const prover = this.provers.get(cosine) ?? new Prover(this.directions, cosine);
    const { result, spent } = prover.advance(work);
    if (result === 'unfinished') this.provers.set(cosine, prover);
    else this.provers.delete(cosine);
    if (typeof result !== 'string') report(result);
    return {
      steps: 0,
      work: spent,
      bound: result === 'refuted' ? cosine : undefined,
      isHopeless: result === 'given up',
    };
  }

  private estimationFor({ guide }: Attempt): Estimation {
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
    let hasImproved = false;
    const steps = this.repair.run(job, (order) => {
      hasImproved = true;
      report(order);
    });
    return { steps, isHopeless, hasImproved, sharpAtStart };
  }
}
