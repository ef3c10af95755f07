// What the coordinator and its workers say to each other.
import type { Order } from '../geometry/order.js';
import type { Bound } from '../proof/bound.js';
import type { Refutation } from '../proof/clause-certificate.js';
import type { RepairPlan } from '../search/repair.js';

export interface Attempt extends RepairPlan {
  kind: 'attempt';
  /**
   * Which edges the repair prefers: short ones, or believed ones. For `curves` the beliefs favour near neighbours, and `lean` ones have no others.
   * For `rim` the clauses settle the narrowest corners first.
   */
  guide: 'lengths' | 'scattered' | 'curves' | 'lean' | 'rim';
  best: Order;
  seed: number;
  skipIfHopeless: boolean;
}

/** Works on proving that every route has a cosine of at least `cosine`, from where this thread left off. */
export interface Proof {
  kind: 'proof';
  cosine: number;
  corners: number;
  work: number;
  /** It can be large, so it stays on its thread unless it is wanted. */
  wantsRefutation?: boolean;
}

/** The optimum's largest cosine lies from `bound` to `achieved`. */
export interface ExactSearch {
  kind: 'exact';
  bound: Bound;
  achieved: number;
}

/** Looks for a certificate that every route has a cosine of at least `cosine`. The thread keeps it, unchecked. */
export interface WalkSearch {
  kind: 'walk search';
  cosine: number;
}

/** Checks the last certificate that this thread has found. */
export interface WalkCheck {
  kind: 'walk check';
}

export type Job = Attempt | Proof | WalkSearch | WalkCheck | ExactSearch;

export interface Outcome {
  steps: number;
  /** An attempt's target looks out of reach, or a proof has nothing left to try. */
  isHopeless?: boolean;
  /** Whether an attempt beat the route that it was given. */
  hasImproved?: boolean;
  /** How many turns were past an attempt's target before its repair began. */
  sharpAtStart?: number;
  /** Whether a walk search has found one. */
  hasCertificate?: boolean;
  /** What a proof has taken. */
  work?: number;
  bound?: Bound;
  /** Behind the bound, if the job has asked for it. */
  refutation?: Refutation;
}

/** A worker sends routes as it finds them, and then the job's outcome. */
export type WorkerMessage = { order: Order } | { outcome: Outcome };
