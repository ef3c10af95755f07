// The kernel's constants that were tuned by measuring. Costs are in degrees of excess turn.

/** The weight of a vertex with one edge, where a pair of edges has 1. */
export const END_WEIGHT = 1e-9;

/** The most steps in one chain. */
export const DEPTH = 28;
/** How far an open chain may go over its budget. */
export const SLACK: f32 = 20;
/** A turn x past the allowed one costs SHARP_COST + x + SQUARED_EXCESS_COST · x². */
export const SHARP_COST: f32 = 22;
export const SQUARED_EXCESS_COST: f32 = 0.008;
export const COST_PER_NAT: f32 = 1.5;
/** Proposals lie in a cone ahead, which is this many times as wide as the allowed turn. */
export const CONE_WIDTH = 1.07;
/** How often any vertex at all is proposed, so that no edge is out of reach. */
export const WILD_CHANCE = 0.03;

export const TEMPERATURE: f32 = 1;
/** The share of chains that start at a sharp vertex. */
export const FOCUS: f32 = 0.8;
