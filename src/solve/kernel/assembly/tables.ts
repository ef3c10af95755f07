// The tables that the kernel shares with the TypeScript that fills and reads them. The classes named below describe them.

/** The number of points. Each input gets an instance of the kernel of its own. */
export declare const n: i32;

/** A vector holds this many numbers. */
export const LANES = 4;
/** How many proposals each vertex has. The circle around it is cut into as many sectors. */
export const SLOTS = 256;

/**
 * A table of zeros, with room for its last vector to reach past its end. Unlike `new StaticArray`, this writes nothing,
 * so the pages that an attempt never uses take no memory.
 */
export function table<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(heap.alloc((length + LANES) * sizeof<T>()));
}

// Candidates
export const first = table<i32>(n + 1);
export const head = table<u16>(n * n);
export const reverseOf = table<i32>(n * n);
export const windowStart = table<u16>(n * n);
export const windowEnd = table<u16>(n * n);
export const scratch = table<i32>(n * n);

// Beliefs
export const message = table<f32>(n * n);
export const bias = table<f32>(n * n);
export const ofArc = table<f32>(n * n);
export const ofEnd = table<f64>(n);

// Guide
export const edges = table<i32>((n + 1) * (n + 1));
export const proposed = table<u16>(n * SLOTS);
export const proposedEdge = table<i32>(n * SLOTS);
export const sectorStart = table<u16>(n * (SLOTS + 1));
export const proposedEnd = table<u16>(SLOTS);
export const endChance = table<i32>(n);

// Cover
export const link = table<i32>(2 * n + 2);
export const edge = table<i32>(2 * n + 2);
