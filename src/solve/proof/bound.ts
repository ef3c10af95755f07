// Creates upper bounds on Z. Only this module can construct a Bound, and it does so only after verifying the bound.
import { degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';
import { refutationOf, type Line, type Refutation } from './clause-certificate.js';
import { solveExactly } from './exact-search.js';
import { boundCosine } from './simple-bound.js';
import { refutesByWalks, type WalkCertificate } from './walk-certificate.js';

export type BoundKind = 'simple' | 'table' | 'walks' | 'clauses';

/** This private symbol brands the Bound type, so that no other module can construct a Bound. */
declare const CHECKED: unique symbol;

/** A proof that every route has an angle whose cosine is at least `cosine`, so that Z is at most `degrees`. */
export interface Bound {
  readonly kind: BoundKind;
  readonly cosine: number;
  readonly degrees: number;
  readonly [CHECKED]: true;
}

function checked(kind: BoundKind, cosine: number): Bound {
  return { kind, cosine, degrees: degreesFromCosine(cosine) } as Bound;
}

export function boundByWidestAngles(points: readonly Point[]): Bound {
  return checked('simple', boundCosine(points));
}

/** Computes the exact optimum for up to 20 points. `achieved` is a known route's largest cosine, or Infinity. */
export function boundByTable(
  points: readonly Point[],
  known: Bound,
  achieved: number,
  report: (order: Order) => void,
): Bound {
  return checked('table', solveExactly(points, known.cosine, achieved, report));
}

export function boundByWalks(points: readonly Point[], limit: number, certificate: WalkCertificate): Bound | undefined {
  return refutesByWalks(points, limit, certificate) ? checked('walks', limit) : undefined;
}

export function boundByClauses(
  points: readonly Point[],
  limit: number,
  certificate: readonly Line[],
): { bound: Bound; refutation: Refutation } | undefined {
  const refutation = refutationOf(points, limit, certificate);
  return refutation ? { bound: checked('clauses', limit), refutation } : undefined;
}

/** Whether Z equals the upper bound; `z` is null without a route. Throws if Z exceeds it, as a proof is then wrong. */
export function isOptimal(z: number | null, upperBound: number): boolean {
  if (z !== null && z > upperBound) {
    throw new Error(
      `a route has Z = ${z}, which beats the proved bound of ${upperBound}; this is a bug, please report it`,
    );
  }
  return z === upperBound;
}
