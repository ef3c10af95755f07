// Every tuned constant of the search. Angles are in degrees, and costs in degrees of excess turn.

export const BELIEFS = {
  /** The weight of a vertex with one edge, where a pair of edges has 1. */
  END_WEIGHT: 1e-9,
  /** After each stage, edges believed less than `floor` are dropped. */
  STAGES: [
    { sweeps: 3, floor: 1e-5 },
    { sweeps: 6, floor: 1e-4 },
    { sweeps: 20, floor: 5e-4 },
  ],
  /** More expected ends than this mean that the target is out of reach. */
  HOPELESS_ENDS: 2.4,
  /** How far the edges' first biases differ, so that attempts do. */
  NOISE: 0.3,
  /** Reinforcement ends at this variance per vertex, or when sweeps times rate pass the maximum. */
  SETTLED_VARIANCE: 0.02,
  MAX_REINFORCEMENT: 15,
  /** An edge believed this much needs no more reinforcement. */
  CERTAIN: 0.999,
  PRUNE_EVERY: 8,
  REINFORCED_FLOOR: 3e-4,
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
  SLACK: 7.5,
  /** A turn x past the allowed one costs SHARP_COST + x + SQUARED_EXCESS_COST · x². */
  SHARP_COST: 22,
  SQUARED_EXCESS_COST: 0.008,
  COST_PER_NAT: 0.45,
  /** The cone for proposals, in allowed turns. */
  CONE_WIDTH: 1.07,
  WILD_CHANCE: 0.03,
} as const;

export const REPAIR = {
  TEMPERATURE: 0.5,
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
  /** Between these shares of its steps, an attempt eases its target back towards the best route. */
  RETREAT_FROM: 0.4,
  RETREAT_UNTIL: 0.85,
} as const;

export const SCHEDULE = {
  /** The first attempt has no beliefs. It aims at a turn of FIRST_TURN · N^−0.3, if the bound allows. */
  FIRST_TURN: 240,
  FIRST_STEPS_PER_POINT: 160,
  /** How far an attempt's target moves on each time that it is met. */
  FIRST_STRIDE: 2,
  STRIDE: 0.06,
  /** Under this N the exact search is quick enough without a first attempt. */
  WARM_UP_FROM_N: 16,
  /** The steps and the rate of reinforcement of an attempt at effort 1. */
  STEPS: 160_000,
  RATE: 0.035,
  /** More sharp vertices than this share the weight that they gain. Not in the first attempt, which has no good cover to lose. */
  FULL_GAIN_UP_TO: 2,
  /** An attempt aims at least this share of the way from the best route to the ceiling. */
  MIN_SHARE: 0.35,
  MAX_SHARE: 0.8,
  /** When the ceiling comes this near, it is lifted again and the effort grows. */
  MIN_GAP: 0.08,
  LIFTED_GAP: 0.7,
  EFFORT_GROWTH: 1.2,
  MAX_EFFORT: 10,
  /** This near the best route even a hopeless target is tried, since its near misses land on the optimum. */
  NEAR: 0.6,
  /** A hopeless target this near suggests that the best route is optimal. */
  WALL_DISTANCE: 4,
  /** Of the attempts that are near, every so many start from the best route. */
  POLISH_EVERY: 4,
  /** The work of a first attempt at a proof. Another on the same route waits twice as long and gets twice as much. */
  PROOF_WORK: 1e6,
  /** Learned clauses are never forgotten, so this limits memory. */
  MAX_PROOF_WORK: 64e6,
} as const;

export const PROOFS = {
  /** A conflict adds 1 to a vertex's activity; a corner starts with up to about this. */
  CORNER_ACTIVITY: 10,
  /** A vertex's need becomes a standing clause once it has so few options left. */
  KEEP_NEEDS_WITHIN: 4,
  RESTART_EVERY: 8,
} as const;

export const TRACE = {
  /** Curves are traced only when the bound leaves a turn of at most this. */
  MAX_TURN: 4,
  /** A try for each: the turn allowed, in multiples of that one. */
  CONES: [1.01, 1.03, 1.05, 1.1, 1.3, 1.6, 2, 3],
  /** A trace that misses more points than this is given up. */
  MAX_LEFT_OUT: 20,
} as const;
