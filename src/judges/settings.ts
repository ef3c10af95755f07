import type { ReadMode } from '../format/diagnostic.js';

export const JUDGES = ['cms', 'testlib', 'kattis', 'dmoj', 'hydro', 'loj', 'uoj', 'luogu'] as const;
export type Judge = (typeof JUDGES)[number];

/** The judges that can be told points in place of a fraction. Each of the others has a scale of its own. */
export const JUDGES_WITH_POINTS: readonly Judge[] = ['testlib', 'kattis'];
/** These judges cannot run a checker that needs Node. */
export const JUDGES_WITHOUT_NODE: readonly Judge[] = ['loj', 'uoj', 'luogu'];

/** Fixed when a checker is written. */
export interface Settings {
  judge: Judge;
  mode: ReadMode;
  /** Report the subtask's points in place of the fraction. */
  reportsPoints: boolean;
  /** A route under Z0 is a wrong answer. */
  isPassFail: boolean;
}
