// What to do with one case's output file, given all that is known of it. It reads and writes nothing.
import type { Route } from '../task/instance.js';

export interface Rated {
  route: Route;
  z: number;
}

export interface Snapshot {
  /** The file's route. */
  held: Rated | null;
  /** Whether that is in a form that a judge may refuse. */
  hasLooseFormat: boolean;
  /** A file that is gone may have been moved away on purpose, so its route never comes back. */
  isGone: boolean;
  /** The routes that the runs' journals and memories have for it. */
  copies: readonly (Rated | null)[];
}

export interface StoreRequest {
  /**
   * What a copy may be put back over. Any other contents may be what another program is still writing, and the copy
   * then goes into .replaced. With 'not yet', it stays a copy.
   */
  replaces: 'anything' | 'a route' | 'nothing' | 'not yet';
  offered?: Rated | null;
  /** Whether a route in an odd form is rewritten. */
  rewritesLooseFormat?: boolean;
}

export interface Decision {
  /** What goes into the file, and why. */
  write: { best: Rated; reason: 'stored' | 'put back' | 'rewritten' } | null;
  /** What goes into .replaced, since the file cannot take it. */
  setAside: Rated | null;
  /** What every copy must be afterwards. */
  copy: Rated | null;
}

/** Of equally good routes, it gives the first. */
export function bestAmong(routes: readonly (Rated | null)[]): Rated | null {
  return routes.reduce((best, next) => ((next?.z ?? -1) > (best?.z ?? -1) ? next : best), null);
}

export function decide(
  { held, hasLooseFormat, isGone, copies }: Snapshot,
  { replaces, offered = null, rewritesLooseFormat }: StoreRequest,
): Decision {
  const kept = bestAmong([held, ...copies]);
  if (replaces === 'not yet') return { write: null, setAside: null, copy: kept };

  const mayPutBack = !isGone && (replaces === 'anything' || (replaces === 'a route' && held !== null));
  const best = bestAmong([mayPutBack ? kept : held, offered]);
  let write: Decision['write'] = null;
  if (best && best !== held) write = { best, reason: best === offered ? 'stored' : 'put back' };
  else if (best && hasLooseFormat && rewritesLooseFormat) write = { best, reason: 'rewritten' };
  const setAside = mayPutBack || kept === held ? null : kept;
  return { write, setAside, copy: isGone ? best : bestAmong([best, kept]) };
}
