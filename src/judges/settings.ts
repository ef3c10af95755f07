import type { ReadMode } from '../format/diagnostic.js';

export const JUDGES = ['cms', 'testlib', 'kattis', 'dmoj', 'hydro', 'loj', 'uoj', 'luogu'] as const;
export type Judge = (typeof JUDGES)[number];

/** The judges that accept a score in points instead of a fraction. Every other judge has a fixed scale. */
export const JUDGES_WITH_POINTS: readonly Judge[] = ['testlib', 'kattis'];
/** These judges cannot run a checker that needs Node. */
export const JUDGES_WITHOUT_NODE: readonly Judge[] = ['loj', 'uoj', 'luogu'];

/** The options that are built into a checker when it is generated. */
export interface Settings {
  judge: Judge;
  mode: ReadMode;
  /** Whether the checker reports the points earned instead of a fraction from 0 to 1. */
  reportsPoints: boolean;
  /** Whether a valid route with Z below Z0 is judged a wrong answer instead of earning a partial score. */
  isPassFail: boolean;
}
