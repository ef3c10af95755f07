import type { Route } from './instance.js';

/** Why a list of numbers is not a permutation of 1 to N. Positions count from 0. */
export type RouteFault =
  | { kind: 'length' }
  | { kind: 'range'; position: number }
  | { kind: 'duplicate'; position: number; firstPosition: number };

export function findRouteFault(route: Route, n: number): RouteFault | null {
  if (route.length !== n) return { kind: 'length' };
  const positionOf = new Int32Array(n + 1).fill(-1);
  for (let position = 0; position < n; position++) {
    const checkpoint = route[position];
    const isCheckpoint = checkpoint >= 1 && checkpoint <= n && checkpoint % 1 === 0;
    if (!isCheckpoint) return { kind: 'range', position };
    if (positionOf[checkpoint] >= 0) return { kind: 'duplicate', position, firstPosition: positionOf[checkpoint] };
    positionOf[checkpoint] = position;
  }
  return null;
}

export function isPermutation(route: Route, n: number): boolean {
  return findRouteFault(route, n) === null;
}
