// The tables that the kernel shares with the TypeScript code, which fills and reads them. Each group of tables is
// documented in the class that its heading names.

/** The number of points. It is constant, because each input gets its own instance of the kernel. */
export declare const n: i32;
/** The grader's cosine of the angle at v between a and b. */
export declare function cosineAt(v: i32, a: i32, b: i32): f64;

/** A vector holds this many numbers. */
export const LANES = 4;
/**
 * The number of slots for proposed neighbours at each vertex. It is also the number of sectors into which directions
 * are divided.
 */
export const SLOTS = 256;

/**
 * Allocates a table of zeros, with padding so that a vector access at its end stays in bounds. Unlike `new
 * StaticArray`, this does not write to the table, so pages that are never used take no physical memory.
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

/** Temporary storage that any function may use. Its contents are not preserved between calls. */
export const scratch = table<i32>(n * n);

// Directions
export const direction = table<i32>(n * n);
export const sorted = table<u16>(n * n);

// A thread runs either one attempt or one search for walks at a time, and each of them fills its tables from scratch.
// So the search for walks reuses the largest of the tables below, under other names.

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
