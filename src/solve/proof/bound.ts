// Upper bounds on Z. Only this file can make one, and each of its functions runs a check first.
import { degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import type { Order } from '../geometry/order.js';
import { refutationOf, type Line, type Refutation } from './clause-certificate.js';
import { solveExactly } from './exact-search.js';
import { boundCosine } from './simple-bound.js';
import { refutesByWalks, type WalkCertificate } from './walk-certificate.js';

export type BoundKind = 'simple' | 'table' | 'walks' | 'clauses';

/** No other file can name this key, so none can write down a Bound. */
declare const CHECKED: unique symbol;

/** Every route has a turn whose cosine is at least `cosine`. So no route has a Z over `degrees`. */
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

/** The optimum itself, for up to 20 points. `achieved` is the largest cosine of some route, or Infinity. */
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

/**
 * The one place that decides whether a route is optimal. `z` is null without a route. Throws if a route beats the
 * bound, since a check is then wrong.
 */
export function isOptimal(z: number | null, upperBound: number): boolean {
  if (z !== null && z > upperBound) {
    throw new Error(
      `a route has Z = ${z}, which beats the proved bound of ${upperBound}; this is a bug, please report it`,
    );
  }
  return z === upperBound;
}
