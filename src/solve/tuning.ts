// The solver's empirically tuned constants; the kernel's are in kernel/assembly/tuning.ts. Angles are in degrees, and
// costs in degrees of excess turn. "Work" is an abstract unit, of which a thread does about 10 million per second.

/** How many sweeps belief propagation makes, and when it prunes unlikely edges. */
export interface Effort {
  /** `pace` is a sweep's step size (1 is undamped). After each stage, edges less likely than `floor` are pruned. */
  stages: readonly { sweeps: number; pace: number; floor: number }[];
  /** Reinforcement makes this many sweeps. Every `pruneEvery` sweeps, it prunes the edges less likely than `floor`. */
  sweeps: number;
  pruneEvery: number;
  floor: number;
}

/**
 * The step size (`pace`) is small so that an edge's two endpoints agree first; otherwise whole regions of a regular
 * pattern oscillate between two solutions. The last stage stops early, because after about 60 sweeps a sunflower
 * pattern converges to arms that all wind the same way, which is a dead end.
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

/** A `rim` attempt succeeds mostly by its choice of outer edges, so many cheap attempts beat a few thorough ones. */
export const RIM_EFFORT: Effort = {
  ...FULL_EFFORT,
  stages: [...FULL_EFFORT.stages.slice(0, -1), { sweeps: 25, pace: 0.1, floor: 4e-3 }],
  floor: 3e-5,
};

/** A low effort that is enough for a target a few degrees below the optimum. */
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
  /** Every message of belief propagation starts at 2 · N^FIRST_MESSAGE_POWER. */
  FIRST_MESSAGE_POWER: -0.6,
  /** A stage ends after this many arc updates. The limit matters at low targets, where few edges can be pruned. */
  MAX_STAGE_WORK: 9e6,
  /** If the expected number of route ends exceeds this, the target angle is considered unreachable. */
  HOPELESS_ENDS: 2.4,
  /** An edge with a lower probability than this is left out of the initial cycle cover. */
  LEAST_TO_USE: 0.01,
} as const;

export const REINFORCEMENT = {
  /** The size of the random perturbation of the edge weights, which makes each attempt different. */
  NOISE: 0.3,
  /**
   * Reinforcement multiplies an edge's weight by (1 + strength · probability)². The strength starts at FIRST_STRENGTH,
   * and grows by a factor of at most MAX_GROWTH over all the sweeps.
   */
  FIRST_STRENGTH: 0.1,
  MAX_GROWTH: 2e4,
} as const;

export const SLITS = {
  /** A slit (a cut in a cycle) has WIDTH vertices on each side. Edges across it have their weight scaled by WEIGHT. */
  WIDTH: 6,
  WEIGHT: 0.01,
} as const;

export const NEARNESS = {
  /** If w is v's k-th nearest point, their edge's weight is scaled by (1 + k / RANK_SCALE)^−POWER, and vice versa. */
  RANK_SCALE: 20,
  POWER: 3,
  /** A low-effort ("lean") attempt considers only the edges from each point to about this many nearest points. */
  LEAN_NEIGHBOURS: 150,
} as const;

export const GUIDE = {
  /** The probability assumed for a pruned edge, and the minimum probability that a vertex is an end of the route. */
  UNLIKELY_EDGE: 2e-4,
  UNLIKELY_END: 1e-4,
  MIN_END_CHANCE: 0.004,
  MAX_END_CHANCE: 0.3,
  /** Without belief propagation, an edge's cost in nats is proportional to its length, in LENGTH_LEVELS steps. */
  NATS_PER_MEAN_LENGTH: 18,
  NATS_PER_LEVEL: 0.25,
  LENGTH_LEVELS: 48,
} as const;

export const REPAIR = {
  /** The number of ejection chains that are tried between two evaluations of the whole cycle cover. */
  BATCH: 128,
  /** After each batch, a vertex with too sharp a turn gains penalty weight, and all weights decay towards 1. */
  WEIGHT_GAIN: 0.35,
  WEIGHT_DECAY: 0.994,
  /** Extra cycles are penalised once at most this many turns are too sharp. The penalty grows while they persist. */
  MERGE_AT_SHARP: 1,
  CYCLE_COST: 2.8,
  CYCLE_COST_GAIN: 0.075,
  CYCLE_GAIN_DOUBLES_IN: 2,
  /** If the number of sharp turns exceeds both this and its minimum so far, each of them gains less weight. */
  FULL_GAIN_UP_TO: 2,
  /** When more turns than this are too sharp, each step uses up proportionally more of the step budget. */
  MANY_SHARP_TURNS: 8,
  /** Between these fractions of its steps, an attempt relaxes its target towards the best route's Z. */
  RETREAT_FROM: 0.4,
  RETREAT_UNTIL: 0.85,
  MAX_RETREAT: 5,
} as const;

export const ATTEMPTS = {
  /** The number of low-effort ("lean") attempts that aim directly at Z0 before any other kind of attempt. */
  LEAN_TRIES: 3,
  /** QUICK_TURN and SCATTERED_TURN are multiplied by N to this power. */
  TURN_POWER: -0.3,
  /** The quick attempt aims at Z = 180° − QUICK_TURN · N^TURN_POWER, or at the upper bound if that is lower. */
  QUICK_TURN: 240,
  /** Randomly scattered points never allow a Z above 180° − SCATTERED_TURN · N^TURN_POWER. */
  SCATTERED_TURN: 140,
  QUICK_STEPS_PER_POINT: 160,
  /** The number of degrees by which an attempt raises its target each time that it meets the target. */
  QUICK_STRIDE: 2,
  STRIDE: 0.12,
  /** The number of ejection chains that an attempt's repair phase may try. */
  STEPS: 160_000,
  /**
   * If the points form a pattern, one thorough attempt in this many uses the edge weighting (`curves` or `scattered`) that
   * is not currently preferred.
   */
  TRIAL_EVERY: 8,
  FAILURES_BEFORE_POLISH: 2,
  FAILURES_BEFORE_RESTART: 32,
} as const;

/** Converts QUICK_TURN or SCATTERED_TURN to an angle for n points. More points allow a larger angle. */
export const angleFor = (turn: number, n: number) => 180 - turn * n ** ATTEMPTS.TURN_POWER;

/** Returns the largest Z that n randomly scattered points allow in practice. */
export const scatteredLimitOf = (n: number) => angleFor(ATTEMPTS.SCATTERED_TURN, n);

/** Whether the upper bound on Z is higher than random points allow, which suggests curves or a regular pattern. */
export const looksStructured = ({ points, upperBound }: { points: readonly unknown[]; upperBound: number }) =>
  upperBound > scatteredLimitOf(points.length);

/** The margins, in degrees, by which an attempt's target exceeds the best route's Z. */
export const RISES = {
  LEAN: 3,
  /** The first full attempt uses FIRST. Each later margin is SHRINK times the last; below SMALLEST it is RESTART. */
  FIRST: 4.5,
  SHRINK: 0.6,
  SMALLEST: 0.08,
  RESTART: 0.3,
  /** With a margin up to this, even a target that looks unreachable is tried, as a near miss can improve the route. */
  NEAR: 0.8,
} as const;

export const SCHEDULE = {
  /** For fewer points than this, the exact search is fast enough without a heuristic attempt before it. */
  WARM_UP_FROM_N: 16,
  /** An attempt's work is WORK_PER_STEP for each repair step, plus WORK_PER_ARC for each ordered pair of points. */
  WORK_PER_STEP: 10,
  WORK_PER_ARC: 2,
  /** A search for the optimum starts with as much credit for bound searches as this many failed attempts earn. */
  FIRST_CREDIT: 3,
} as const;

export const CLAUSE_PLAN = {
  /** The amount of work after which a SAT job returns control to the scheduler. */
  WORK_PER_JOB: 2e6,
  /** The first full step tries an angle this many degrees below the bound. The step doubles after each proof. */
  FIRST_DROP: 1,
  /** The first bisection uses this many corners (most constrained points), and gives up an angle after FIRST_WORK. */
  FIRST_CORNERS: 128,
  FIRST_WORK: 6e6,
  WORK_GROWTH: 3,
  /**
   * The bisection stops within this many degrees of a satisfiable angle. The value is tiny because a route just below
   * that angle cannot be nudged up to it, and the search would have to start over.
   */
  PRECISION: 0.0006,
  /** The bisection also stops within this many degrees of an angle that the SAT solver could not decide. */
  COARSE_PRECISION: 0.2,
} as const;

export const RIM = {
  /**
   * The SAT solver chooses edges for the most constrained CORNER_SHARE of the points, within WORK. Its choices are then
   * fixed for the most constrained SETTLED_SHARE of the points.
   */
  CORNER_SHARE: 0.3,
  WORK: 4e6,
  SETTLED_SHARE: 0.1,
  /** The most attempts to aim at the best Z that the most constrained points allow, if the first one comes close. */
  TRIES: 14,
} as const;

export const WALKS = {
  /** The number of times that the point weights are adjusted before the search gives up on an angle. */
  ROUNDS: 6,
  /** In each round, a point that the heaviest walk misses has its weight multiplied by this factor. */
  MISSED_GAIN: 4,
  /** The work that the scheduler charges for one search by walks, per ordered pair of points. */
  WORK_PER_ARC: 3,
  /** The limit for random points is tried only if it is this many degrees from both the best Z and the upper bound. */
  LEAST_GAIN: 0.8,
  /**
   * The search by walks bisects twice. The first bisection stops once its interval is this share of the gap from Z to the
   * bound. The second stops once its interval is twice PRECISION.
   */
  FIRST_OPEN_SHARE: 1 / 3,
  PRECISION: 0.08,
  FINEST_PRECISION: 0.005,
} as const;
