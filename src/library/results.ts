// The result types of the library and of `--json`. They have `warnings` as text where internal results have notes.
import type * as ranking from '../grade/ranking.js';
import type { CaseScore, Status } from '../grade/result.js';
import type { Total } from '../task/score.js';

export interface CaseResult extends CaseScore {
  warnings: string[];
}

/** TypeScript narrows an `else` branch only if each member of a union has a single status, so this makes one for each. */
type WithStatus<One extends Status> = One extends 'full' | 'partial'
  ? { status: One; z: number; worstCheckpoint: number; message: null }
  : { status: One; z: null; worstCheckpoint: null; message: string };

/** A CaseResult as a union on `status`, so that checking the status tells TypeScript which fields are null. */
export type GradeResult = CaseResult & WithStatus<Status>;

export interface SetResult<Case extends CaseResult = CaseResult> {
  cases: Case[];
  /** Null unless the cases have a scoring table. */
  total: Total | null;
  /** Warnings about the set as a whole. Each case has its own warnings too. */
  warnings: string[];
}

export type Contestant<Case extends CaseResult = CaseResult> = ranking.Entrant<Case>;
export type Standing<Case extends CaseResult = CaseResult> = ranking.RankedEntrant<Case>;
