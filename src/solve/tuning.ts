// The constants that were tuned by measuring. Angles are in degrees, costs in degrees of excess turn, prices in temperatures,
// and work in arcs visited, of which a thread does about 30 million a second.

/** How long beliefs are worked on. */
export interface Effort {
  /** A sweep moves an edge's weight by `pace` of a full step. After each stage, edges believed less than `floor` are dropped. */
  stages: readonly { sweeps: number; pace: number; floor: number }[];
  /** Of reinforcement, which drops the edges believed less than `floor` after every so many. */
  sweeps: number;
  pruneEvery: number;
  floor: number;
}

/** The last stage stops early: from about 60 sweeps a sunflower's estimate takes to arms that all wind one way, a dead end. */
export const FULL_EFFORT: Effort = {
  stages: [
    { sweeps: 3, pace: 0.25, floor: 1e-5 },
    { sweeps: 6, pace: 0.25, floor: 1e-4 },
    { sweeps: 50, pace: 0.1, floor: 5e-4 },
  ],
  sweeps: 500,
  pruneEvery: 10,
  floor: 3e-6,
};

export const CURVES_EFFORT: Effort = {
  ...FULL_EFFORT,
  stages: [
    { sweeps: 3, pace: 1, floor: 1e-8 },
    { sweeps: 10, pace: 1, floor: 1e-6 },
    { sweeps: 30, pace: 1, floor: 1e-5 },
  ],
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
  /** The weight of a vertex with one edge, where a pair of edges has 1. */
  END_WEIGHT: 1e-9,
  /** Messages start at twice N to this power. */
  FIRST_MESSAGE_POWER: -0.6,
  /** Where wide turns leave many edges likely, a stage ends after this much work. */
  MAX_STAGE_WORK: 9e6,
  /** More expected ends than this mean that the target is out of reach. */
  HOPELESS_ENDS: 2.4,
  /** An edge believed less than this is left out of the first cover. */
  LEAST_TO_USE: 0.01,
} as const;

export const REINFORCEMENT = {
  /** How far the edges' biases differ, so that attempts do. */
  NOISE: 0.3,
  /** An edge is favoured by (1 + strength · belief)². Over all sweeps the strength grows by at most this factor. */
  FIRST_STRENGTH: 0.1,
  MAX_GROWTH: 2e4,
} as const;

export const NEARNESS = {
  /** Each end of an edge weighs it by (1 + rank / RANK_SCALE) to the power of −POWER. */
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
  /** Without beliefs, an edge's log-belief falls with its length, in levels. */
  NATS_PER_MEAN_LENGTH: 18,
  NATS_PER_LEVEL: 0.25,
  LENGTH_LEVELS: 48,
} as const;

export const CHAINS = {
  /** Proposals in a chain. */
  DEPTH: 28,
  /** How far an open chain may go over its budget. */
  SLACK: 20,
  /** A turn x past the allowed one costs SHARP_COST + x + SQUARED_EXCESS_COST · x². */
  SHARP_COST: 22,
  SQUARED_EXCESS_COST: 0.008,
  COST_PER_NAT: 1.5,
  /** The cone for proposals, in allowed turns. */
  CONE_WIDTH: 1.07,
  WILD_CHANCE: 0.03,
} as const;

export const REPAIR = {
  TEMPERATURE: 1,
  /** Chains between two looks at the whole cover. */
  BATCH: 128,
  /** The share of chains that start at a sharp vertex. */
  FOCUS: 0.8,
  /** With each batch a sharp vertex gains weight, and all weights decay towards 1. */
  WEIGHT_GAIN: 0.35,
  WEIGHT_DECAY: 0.994,
  /** Extra cycles are charged for once so few vertices are sharp, and more with each batch that they last. */
  MERGE_AT_SHARP: 1,
  CYCLE_COST: 2.8,
  CYCLE_COST_GAIN: 0.075,
  CYCLE_GAIN_DOUBLES_IN: 2,
  /** Sharp vertices share the gain when there are more than this, and more than there have been. */
  FULL_GAIN_UP_TO: 2,
  /** With more sharp vertices than this, each step counts for more in proportion. */
  HURRY_FROM: 8,
  /** Between these shares of its steps, an attempt eases its target back towards the best route. */
  RETREAT_FROM: 0.4,
  RETREAT_UNTIL: 0.85,
  MAX_RETREAT: 5,
} as const;

export const ATTEMPTS = {
  /** At Z0, before any other attempt. */
  LEAN_TRIES: 3,
  /** The next two turns are multiplied by N to this power. */
  TURN_POWER: -0.3,
  /** The first attempt has no beliefs. It aims at this turn, if the bound allows. */
  QUICK_TURN: 240,
  /** Scattered points need a larger turn than this. */
  SCATTERED_TURN: 140,
  QUICK_STEPS_PER_POINT: 160,
  /** How far an attempt's target moves on each time that it is met. */
  QUICK_STRIDE: 2,
  STRIDE: 0.06,
  /** Of an attempt's repair. */
  STEPS: 160_000,
  /** Unless the input looks drawn, so many attempts of the main kind come for each of the other kinds. */
  SIDE_WAIT: 6,
  /** Each attempt of those kinds that gains nothing doubles that number, up to this. */
  MAX_WAIT: 32,
} as const;

export const TARGETS = {
  /** An attempt aims between these shares of the way from the best route to the lowest failure over it. */
  MIN_SHARE: 0.35,
  MAX_SHARE: 0.8,
  /** This near the best route a target is tried whatever has failed, and even if it looks hopeless: near misses gain too. */
  NEAR: 0.8,
} as const;

export const SCHEDULE = {
  /** Under this N the exact search is quick enough without a first attempt. */
  WARM_UP_FROM_N: 16,
  /** The work of an attempt's step, and of its beliefs for each pair of points. */
  WORK_PER_STEP: 22,
  WORK_PER_ARC: 8,
} as const;

export const PROOF_PLAN = {
  /** The work of one job, and the least that it is charged. */
  WORK_PER_JOB: 5e6,
  LEAST_CHARGE: 5e5,
  /** Up to this N a proof of optimality is within reach, so proofs get so many times their usual budget. */
  SMALL_N: 80,
  SMALL_BUDGET: 4,
  /** Where walks find an obstacle, prices on some corners rarely find a tighter one, so they get this share of the budget. */
  BUDGET_AFTER_WALKS: 0.2,
  /** An angle is too hard after this much work. Once the bound is RETRY_WITHIN of such an angle, the work grows. */
  FIRST_WORK_PER_GOAL: 1e7,
  RETRY_WITHIN: 0.2,
  WORK_GROWTH: 3,
  /** The bisection ends this near an angle that no work will refute. */
  PRECISION: 0.02,
} as const;

export const LP = {
  /** A price moves by STEP temperatures for each nat of disagreement, up to MAX_PUSH nats. Past 0.4 it diverges. */
  STEP: 0.33,
  MAX_PUSH: 2,
  MOMENTUM: 0.9,
  /** Under a half, so that two edges at one corner cannot overshoot together. */
  EVENING_OUT: 0.45,
  FIRST_END_PRICE: 7,
  /** Of breaking a condition. */
  CONDITION_PRICE: 270,
  /** A smaller share is not looked at for splits or cycles. */
  LEAST_LOG_SHARE: -6,
  /** How many edges too many a set must hold to get a cut. */
  CYCLE_TOLERANCE: 0.2,
} as const;

export const RELAX = {
  /** The dual must pass 0 by this much, to survive rounding to integers. */
  MARGIN: 0.05,
  /** A stage has so many steps. Settling ends when one closes less than BRISK of the gap. */
  STEPS: 8,
  BRISK: 0.06,
  MAX_STAGES: 40,
  MAX_CUT_ROUNDS: 8,
  /** How far live arcs reach while prices move fast, and once they have settled. */
  FAR_REACH: 25,
  NEAR_REACH: 8,
  REACH_PER_CORNER: 0.06,
  /** Each stage of cooling multiplies the temperature by COOLING. It ends once the corners want no more than ENOUGH_ENDS. */
  COOLING: 0.7,
  COOLING_STEPS: 12,
  COLDEST: 0.005,
  ENOUGH_ENDS: 2.03,
} as const;

export const BRANCHING = {
  /** The numbers of corners that trees have. All points take the place of any number within LEAST_GROWTH of N. */
  CORNERS: [16, 32, 64, 128, 256],
  LEAST_GROWTH: 1.6,
  /** A tree's share of the work goes with its corners to this power. */
  SHARE_POWER: 0.5,
  FIRST_NODE_SWEEPS: 40,
  /** A tree is given up at this depth; sooner unless every point is a corner. */
  MAX_DEPTH: 120,
  MAX_PARTIAL_DEPTH: 14,
  /** In one certificate; each takes 4 bytes. */
  MAX_PRICES: 1.2e7,
  /** So many splits are tried at a node, with so many steps on each side. */
  TRIALS: 4,
  TRIAL_STEPS: 8,
  LEAST_GAIN: 0.03,
  /** A split must leave at least this share on each side. */
  LEAST_EVENNESS: 0.02,
  /** A sector's width, as a share of the narrowest angle allowed. */
  SECTOR_WIDTH: 0.3,
  /** A sector's promise goes with this plus its clearance in half circles, an end's with END_PROMISE. */
  LEAST_CLEARANCE: 0.1,
  END_PROMISE: 3,
  /** Promise falls with the root of this plus the corner's rank. */
  RANK_OFFSET: 3,
} as const;

export const WALKS = {
  /** Of changing the weights, for one angle. */
  ROUNDS: 6,
  /** What the weight of a point that the heaviest walk misses is multiplied by. */
  MISSED_GAIN: 4,
  /** The first angle tried is this far under the bound. */
  FIRST_DROP: 0.8,
  /** The bisection ends within this share of the gap, or within so many degrees. */
  PRECISION: 0.02,
  FINEST_PRECISION: 0.08,
} as const;
