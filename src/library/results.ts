// Results as programs get them, from the library and from `--json`: with their notes in words.
import type * as ranking from '../grade/ranking.js';
import type { CaseScore } from '../grade/result.js';
import type { Total } from '../task/score.js';

export interface CaseResult extends CaseScore {
  warnings: string[];
}

export interface SetResult<Case extends CaseResult = CaseResult> {
  cases: Case[];
  /** Null unless the cases have a table of points. */
  total: Total | null;
  /** What concerns the set and no single case. */
  warnings: string[];
}

export type Contestant = ranking.Entrant<CaseResult>;
export type Standing = ranking.RankedEntrant<CaseResult>;
