// Decides what to do with one case's output file. This module reads and writes nothing.
import type { Route } from '../task/instance.js';

export interface Rated {
  route: Route;
  z: number;
}

export interface Snapshot {
  /** The file's route. */
  held: Rated | null;
  /** Whether the file has a format that a judge may refuse. */
  hasLooseFormat: boolean;
  /** A file that is gone may have been moved away on purpose, so its route never comes back. */
  isGone: boolean;
  /** The backups of the file's route, from the journals and from memory. */
  copies: readonly (Rated | null)[];
}

export interface StoreRequest {
  /**
   * Which contents a backup may overwrite. Other contents may be another program's unfinished work, so the backup then
   * goes into .replaced. With 'not yet', only the backups are updated.
   */
  replaces: 'anything' | 'a route' | 'nothing' | 'not yet';
  offered?: Rated | null;
  /** Whether a route in a loose format is rewritten in canonical form. */
  rewritesLooseFormat?: boolean;
}

export interface Decision {
  /** The route to write into the file, and the reason. */
  write: { best: Rated; reason: 'stored' | 'put back' | 'rewritten' } | null;
  /** A backup route to save in .replaced, for when the output file must be left as it is. */
  setAside: Rated | null;
  /** The route that every backup must hold afterwards. */
  copy: Rated | null;
}

/** Returns the route with the largest Z. In a tie, the first route wins. */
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
