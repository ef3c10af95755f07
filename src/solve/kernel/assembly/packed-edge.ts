// Reads the packed edges that search/guide.ts writes and describes.

export const TO_DEPOT = 1;
export const FULL_CIRCLE = 1 << 24;

export function reversed(edge: i32): i32 {
  return edge ^ (1 << 31);
}

/** The negative logarithm of the edge's belief. */
export function natsOf(edge: i32): f32 {
  return f32(edge & 254) / 16;
}

/** Which 256th of the circle the edge points into. */
export function sectorOf(edge: i32): i32 {
  return edge >>> 24;
}

/** How far from straight on a route turns between two edges that leave one vertex. An end has no turn. */
export function turnOf(first: i32, second: i32): i32 {
  if ((first | second) & TO_DEPOT) return 0;
  // With the directions in the top bits, their difference wraps round as angles do.
  return abs(((first & ~255) - reversed(second & ~255)) >> 8);
}
