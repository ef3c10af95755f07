// The kernel's constants that were tuned by measuring. Costs are in degrees of excess turn.

/** The weight of the state in which a vertex has only one edge, relative to a weight of 1 for a pair of edges. */
export const END_WEIGHT = 1e-9;

/** The largest number of steps in one ejection chain. */
export const DEPTH = 28;
/** How far the cost of an unfinished chain may exceed the chain's budget. */
export const SLACK: f32 = 20;
/** A turn that exceeds the allowed turn by x degrees costs SHARP_COST + x + SQUARED_EXCESS_COST · x². */
export const SHARP_COST: f32 = 22;
export const SQUARED_EXCESS_COST: f32 = 0.008;
export const COST_PER_NAT: f32 = 1.5;
/** New neighbours are proposed from a cone straight ahead, whose half-angle is this multiple of the allowed turn. */
export const CONE_WIDTH = 1.07;
/** The probability of proposing a uniformly random vertex, which ensures that every edge can be tried. */
export const WILD_CHANCE = 0.03;

export const TEMPERATURE: f32 = 1;
/** The share of chains that start at a sharp vertex. */
export const FOCUS: f32 = 0.8;
