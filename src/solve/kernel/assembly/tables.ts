// The tables that the kernel shares with the TypeScript that fills and reads them. The classes named below describe them.

/** The number of points. Each input gets an instance of the kernel of its own. */
export declare const n: i32;
/** The grader's cosine of the angle at v between a and b. */
export declare function cosineAt(v: i32, a: i32, b: i32): f64;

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

export function vectorAt<T>(numbers: StaticArray<T>, index: i32): v128 {
  return v128.load(changetype<usize>(numbers) + index * sizeof<T>());
}

export function setVectorAt<T>(numbers: StaticArray<T>, index: i32, vector: v128): void {
  v128.store(changetype<usize>(numbers) + index * sizeof<T>(), vector);
}

/** Room that any function may use, and that keeps nothing for the next. */
export const scratch = table<i32>(n * n);

// Directions
export const direction = table<i32>(n * n);
export const sorted = table<u16>(n * n);

// A thread makes one attempt or one search for walks at a time, and each fills its tables anew. So the search for walks
// borrows the largest of the tables below, under names of its own.

// Candidates
export const first = table<i32>(n + 1);
export const head = table<u16>(n * n);
export const reverseOf = table<i32>(n * n);
export const windowStart = table<u16>(n * n);
export const windowEnd = table<u16>(n * n);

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
