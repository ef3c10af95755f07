import type { Instance } from './instance.js';

export const MIN_N = 3;
export const MAX_N = 1000;
export const MIN_Z0 = 1;
export const MAX_Z0 = 179;
export const RADIUS = 10_000_000;

/** A violated input constraint. `checkpoint` is the offending point, or null if N or Z0 is out of range. */
export interface Violation {
  checkpoint: number | null;
  message: string;
}

export function isWithinRadius(x: number, y: number): boolean {
  return x * x + y * y <= RADIUS * RADIUS;
}

export function headerViolation(n: number, z0: number): string | null {
  if (!(Number.isInteger(n) && n >= MIN_N && n <= MAX_N)) {
    return `N is ${n}; it must be an integer from ${MIN_N} to ${MAX_N}`;
  }
  if (!(Number.isInteger(z0) && z0 >= MIN_Z0 && z0 <= MAX_Z0)) {
    return `Z0 is ${z0}; it must be an integer from ${MIN_Z0} to ${MAX_Z0}`;
  }
  return null;
}

export function findViolation({ z0, points }: Instance): Violation | null {
  const header = headerViolation(points.length, z0);
  if (header !== null) return { checkpoint: null, message: header };

  const checkpointAt = new Map<number, number>();
  for (let checkpoint = 1; checkpoint <= points.length; checkpoint++) {
    const { x, y } = points[checkpoint - 1];
    // This number is a unique key for each point within the coordinate limits.
    const place = x * (2 * RADIUS + 1) + y;
    const earlier = checkpointAt.get(place);

    let fault: string | undefined;
    if (!isWithinRadius(x, y)) fault = 'is too far from the origin; X^2 + Y^2 must be at most 10^14';
    else if (!Number.isInteger(x) || !Number.isInteger(y)) fault = 'must have integer coordinates';
    else if (earlier !== undefined) fault = `repeats checkpoint ${earlier}; all points must be distinct`;
    if (fault) return { checkpoint, message: `checkpoint ${checkpoint} at (${x}, ${y}) ${fault}` };
    checkpointAt.set(place, checkpoint);
  }
  return null;
}
