// The constants that were tuned by measuring. Angles are in degrees, and costs in degrees of excess turn.
// The kernel has its own, in kernel/assembly/tuning.ts.
// A thread does about 10 million units of work a second.

/** How long beliefs are worked on. */
export interface Effort {
  /** A sweep moves an edge's weight by `pace` of a full step. After each stage, edges believed less than `floor` are dropped. */
  stages: readonly { sweeps: number; pace: number; floor: number }[];
  /**
   * Reinforcement makes this many sweeps. After every `pruneEvery` of them it drops the edges believed less than
   * `floor`.
   */
  sweeps: number;
  pruneEvery: number;
  floor: number;
}

/**
 * The paces are small, so that an edge's two points agree first. With large ones, whole regions of a regular pattern
 * swing between two answers.
 * The last stage stops early. After about 60 sweeps, the estimate for a sunflower settles on arms that all wind one
 * way, which is a dead end.
 */
export const FULL_EFFORT: Effort = {
  stages: [
    { sweeps: 3, pace: 0.25, floor: 1e-5 },
    { sweeps: 6, pace: 0.25, floor: 1e-4 },
    { sweeps: 50, pace: 0.1, floor: 1e-4 },
  ],
  sweeps: 500,
  pruneEvery: 10,
  floor: 3e-6,
};

/** Success from the rim depends mostly on how the rim was settled, so many cheap attempts beat a few thorough ones. */
export const RIM_EFFORT: Effort = {
  ...FULL_EFFORT,
  stages: [...FULL_EFFORT.stages.slice(0, -1), { sweeps: 25, pace: 0.1, floor: 4e-3 }],
  floor: 3e-5,
};

/** Enough for a target a few degrees under the optimum. */
export const LEAN_EFFORT: Effort = {
  stages: [
    { sweeps: 3, pace: 1, floor: 1e-4 },
    { sweeps: 5, pace: 1, floor: 1e-3 },
    { sweeps: 8, pace: 1, floor: 3e-3 },
  ],
  sweeps: 80,
  pruneEvery: 5,
  floor: 1e-3,
};

export const BELIEFS = {
  /** Every message starts at 2 · N^FIRST_MESSAGE_POWER. */
  FIRST_MESSAGE_POWER: -0.6,
  /** A stage ends after this much work, which matters where wide turns leave many edges likely. */
  MAX_STAGE_WORK: 9e6,
  /** More expected ends than this mean that the target is out of reach. */
  HOPELESS_ENDS: 2.4,
  /** An edge believed less than this is left out of the first cover. */
  LEAST_TO_USE: 0.01,
} as const;

export const REINFORCEMENT = {
  /** The random spread of the edges' biases, which makes each attempt differ from the last. */
  NOISE: 0.3,
  /**
   * An edge is favoured by (1 + strength · belief)². The strength starts here, and grows by a factor of at most
   * MAX_GROWTH over all the sweeps.
   */
  FIRST_STRENGTH: 0.1,
  MAX_GROWTH: 2e4,
} as const;

export const SLITS = {
  /** A slit has WIDTH vertices on each side. The weight of an edge across it is multiplied by WEIGHT. */
  WIDTH: 6,
  WEIGHT: 0.01,
} as const;

export const NEARNESS = {
  /**
   * If w is the k-th nearest point to v, the edge's weight is multiplied by (1 + k / RANK_SCALE)^−POWER. The same is
   * done from w's side.
   */
  RANK_SCALE: 20,
  POWER: 3,
  /** A lean attempt has only the edges from each point to about so many of its nearest. */
  LEAN_NEIGHBOURS: 150,
} as const;

export const GUIDE = {
  /** The belief in an edge that was dropped, and the least belief in an end. */
  UNLIKELY_EDGE: 2e-4,
  UNLIKELY_END: 1e-4,
  MIN_END_CHANCE: 0.004,
  MAX_END_CHANCE: 0.3,
  /** Without beliefs, an edge's cost grows with its length. It is rounded to one of LENGTH_LEVELS levels. */
  NATS_PER_MEAN_LENGTH: 18,
  NATS_PER_LEVEL: 0.25,
  LENGTH_LEVELS: 48,
} as const;

export const REPAIR = {
  /** How many chains are tried before the whole cover is looked at again. */
  BATCH: 128,
  /** With each batch a sharp vertex gains weight, and all weights decay towards 1. */
  WEIGHT_GAIN: 0.35,
  WEIGHT_DECAY: 0.994,
  /** Extra cycles get a cost once at most so many vertices are sharp. The cost grows with each batch that they last. */
  MERGE_AT_SHARP: 1,
  CYCLE_COST: 2.8,
  CYCLE_COST_GAIN: 0.075,
  CYCLE_GAIN_DOUBLES_IN: 2,
  /** If more vertices are sharp than this, and more than at the best moment so far, each gains less weight. */
  FULL_GAIN_UP_TO: 2,
  /** With more sharp vertices than this, each step counts for more in proportion. */
  HURRY_FROM: 8,
  /** Between these shares of its steps, an attempt eases its target back towards the best route. */
  RETREAT_FROM: 0.4,
  RETREAT_UNTIL: 0.85,
  MAX_RETREAT: 5,
} as const;

export const ATTEMPTS = {
  /** How many lean attempts aim at Z0 before any other attempt. */
  LEAN_TRIES: 3,
  /** QUICK_TURN and SCATTERED_TURN are multiplied by N to this power. */
  TURN_POWER: -0.3,
  /** The quick attempt, which has no beliefs, aims at this turn if the bound allows. */
  QUICK_TURN: 240,
  /** Scattered points always need a larger turn than this. An input whose bound allows a smaller one looks drawn. */
  SCATTERED_TURN: 140,
  QUICK_STEPS_PER_POINT: 160,
  /** How far an attempt's target moves on each time that it is met. */
  QUICK_STRIDE: 2,
  STRIDE: 0.12,
  /** How many chains an attempt's repair may try. */
  STEPS: 160_000,
  /** On an input that looks drawn, one full attempt in this many tries the other guide, `curves` or `scattered`. */
  TRIAL_EVERY: 8,
  FAILURES_BEFORE_POLISH: 2,
  FAILURES_BEFORE_RESTART: 32,
} as const;

/** Scales a turn of ATTEMPTS to N points, and gives its angle. More points need only milder turns. */
export const angleFor = (turn: number, n: number) => 180 - turn * n ** ATTEMPTS.TURN_POWER;

/** The widest Z that so many scattered points ever allow. */
export const scatteredLimitOf = (n: number) => angleFor(ATTEMPTS.SCATTERED_TURN, n);

/** Whether the bound is higher than scattered points ever allow. */
export const looksDrawn = ({ points, upperBound }: { points: readonly unknown[]; upperBound: number }) =>
  upperBound > scatteredLimitOf(points.length);

/** How far over the best route an attempt aims. */
export const RISES = {
  LEAN: 3,
  /**
   * The first full attempt rises by FIRST. Each later rise is SHRINK times the last, and one under SMALLEST becomes
   * RESTART.
   */
  FIRST: 4.5,
  SHRINK: 0.6,
  SMALLEST: 0.08,
  RESTART: 0.3,
  /** Up to this rise a target is tried even if it looks hopeless, since near misses gain too. */
  NEAR: 0.8,
} as const;

export const SCHEDULE = {
  /** Under this N the exact search is quick enough without a first attempt. */
  WARM_UP_FROM_N: 16,
  /** How much work an attempt counts as: so much for each step of its repair, and so much for each pair of points. */
  WORK_PER_STEP: 10,
  WORK_PER_ARC: 2,
  /** A search for the optimum starts with credit for bounds, as if so many attempts had gained nothing. */
  FIRST_CREDIT: 3,
} as const;

export const CLAUSE_PLAN = {
  /** The work of one job. */
  WORK_PER_JOB: 2e6,
  /** The first angle tried is so many degrees under the bound. This distance doubles with each refutation. */
  FIRST_DROP: 1,
  /** The first bisection has so many corners, and an angle is too hard for it after this much work. */
  FIRST_CORNERS: 128,
  FIRST_WORK: 6e6,
  WORK_GROWTH: 3,
  /**
   * The bisection ends this near an angle that the corners allow. A route that is a hair under that angle must be found
   * all over again.
   */
  PRECISION: 0.0006,
  /** The bisection also ends this near an angle that was too hard to decide. */
  COARSE_PRECISION: 0.2,
} as const;

export const RIM = {
  /**
   * This share of the points are corners for the SAT solver, which gets at most WORK. The edges that it chooses are
   * then fixed for the narrowest SETTLED_SHARE of the points.
   */
  CORNER_SHARE: 0.3,
  WORK: 4e6,
  SETTLED_SHARE: 0.1,
  /** How many attempts aim at the widest angle that the corners allow, provided that the first comes near. */
  TRIES: 14,
} as const;

export const WALKS = {
  /** How often the weights are changed before an angle is given up. */
  ROUNDS: 6,
  /** What the weight of a point that the heaviest walk misses is multiplied by. */
  MISSED_GAIN: 4,
  /** The work that a search counts as, for each pair of points. */
  WORK_PER_ARC: 3,
  /** The limit for scattered points is tried only if it is this far from both the route and the bound. */
  LEAST_GAIN: 0.8,
  /** The first bisection leaves this share of the gap undecided. The next goes on until twice PRECISION is left. */
  FIRST_OPEN_SHARE: 1 / 3,
  PRECISION: 0.08,
  FINEST_PRECISION: 0.005,
} as const;
