// What the coordinator and its workers say to each other. A job's result depends on the job alone.
import type { Order } from '../geometry/order.js';
import type { RepairPlan } from '../search/repair.js';

export interface Attempt extends RepairPlan {
  kind: 'attempt';
  /** `quick` has no beliefs and `polish` no reinforcement: both start from `best`. `fresh` builds a new cover. */
  style: 'quick' | 'fresh' | 'polish';
  best: Order;
  seed: number;
  /** Of reinforcement. */
  rate: number;
  skipIfHopeless: boolean;
}

/** Tries to prove that every route has a cosine of at least `cosine`. */
export interface Proof {
  kind: 'proof';
  cosine: number;
  work: number;
}

/** The optimum's largest cosine lies from `bound` to `achieved`. */
export interface ExactSearch {
  kind: 'exact';
  bound: number;
  achieved: number;
}

export type Job = Attempt | Proof | ExactSearch;

export interface Outcome {
  steps: number;
  isHopeless?: boolean;
  /** Proved: every route has a cosine at least this large. */
  bound?: number;
}

/** A worker sends routes as it finds them, and then the job's outcome. */
export type WorkerMessage = { order: Order } | { outcome: Outcome };
