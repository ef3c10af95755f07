// The messages between the main thread and its workers.
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';
import type { Bound } from '../proof/bound.js';
import type { Refutation } from '../proof/clause-certificate.js';
import type { RepairPlan } from '../search/repair.js';
import type { Slit } from '../search/slits.js';

export interface Attempt extends RepairPlan {
  kind: 'attempt';
  /**
   * Which edges the repair prefers: short ones, or believed ones. For `curves` the beliefs favour near neighbours, and `lean` ones have no others.
   * For `rim` the clauses settle the narrowest corners first.
   */
  guide: 'lengths' | 'scattered' | 'curves' | 'lean' | 'rim';
  best: Order;
  skipIfHopeless: boolean;
  /** The places where earlier attempts have cut cycles open. */
  slits: readonly Slit[];
}

/** Works on proving that every route has a cosine of at least `cosine`, from where this thread left off. */
export interface ClauseSearch {
  kind: 'clauses';
  cosine: number;
  corners: number;
  work: number;
  /** The refutation can be large, so it is sent back only when it is asked for. */
  wantsRefutation?: boolean;
}

/** The optimum's largest cosine lies from `bound` to `achieved`. */
export interface ExactSearch {
  kind: 'exact';
  bound: Bound;
  achieved: number;
}

/** Looks for a proof by walks that every route has a cosine of at least `cosine`. */
export interface WalkSearch {
  kind: 'walks';
  cosine: number;
}

export type Job = Attempt | ClauseSearch | WalkSearch | ExactSearch;

export interface Outcome {
  steps: number;
  /** Whether a proof has nothing left to try. */
  isHopeless?: boolean;
  /** The largest cosine of the best route that an attempt has found, if that beats the one that it was given. */
  cosine?: number;
  /** The places where later attempts should cut cycles open from the start. */
  slits?: Slit[];
  /** How many angles were smaller than the attempt's target angle before its repair began. */
  sharpAtStart?: number;
  /** How much work a search for a bound has taken. */
  work?: number;
  bound?: Bound;
  /** The proof of the bound, if the job has asked for it. */
  refutation?: Refutation;
}

/** A worker is given an input's points, and then jobs for that input. */
export type WorkerRequest = { points: readonly Point[] } | { job: Job };

/** A worker sends routes as it finds them, and then the job's outcome. */
export type WorkerMessage = { order: Order } | { outcome: Outcome };
