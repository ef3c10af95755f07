// Reads edges that are packed into 32 bits. search/guide.ts writes them, and describes their layout.

export const TO_DEPOT = 1;
export const FULL_CIRCLE = 1 << 24;

export function reversed(edge: i32): i32 {
  return edge ^ (1 << 31);
}

/** Returns the negative natural logarithm of the edge's estimated probability. */
export function natsOf(edge: i32): f32 {
  return f32(edge & 254) / 16;
}

/** Returns the edge's direction as one of 256 equal sectors of the circle. */
export function sectorOf(edge: i32): i32 {
  return edge >>> 24;
}

/**
 * Returns how far a route deviates from a straight line at a vertex with these two edges. It is 0 at an end of the
 * route.
 */
export function turnOf(first: i32, second: i32): i32 {
  if ((first | second) & TO_DEPOT) return 0;
  // The directions are in the top bits, so integer overflow makes their difference wrap around as an angle does.
  return abs(((first & ~255) - reversed(second & ~255)) >> 8);
}
