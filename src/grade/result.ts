import type { Refusal, Fault } from '../format/diagnostic.js';
import type { Note } from '../format/note.js';
import type { Route } from '../task/instance.js';
import type { Origin } from './origin.js';

export type Status = 'full' | 'partial' | 'invalid' | 'missing';

/** The verdict on one case. Numbers are unrounded, and what does not apply is null. */
export interface CaseScore {
  /** The input's file name. */
  name: string;
  subtask: number | null;
  n: number;
  z0: number;
  status: Status;
  z: number | null;
  worstCheckpoint: number | null;
  /** The share of the case's points, from 0 to 1. */
  fraction: number;
  score: number | null;
  maxScore: number | null;
  /** Why the case scores zero. */
  message: string | null;
  /** Null for an input that we do not know. Always set here; a result that a program hands to us may lack it. */
  origin?: Origin | null;
}

export interface GradedCase extends CaseScore {
  notes: Note[];
}

/** The sharpest checkpoint's neighbours on the route, and its line in the output. */
export interface SharpestTurn {
  previous: number;
  next: number;
  line: number;
}

/** A result with what reports and checkers need beside it. */
export interface Grading {
  result: GradedCase;
  route: Route | null;
  sharpest: SharpestTurn | null;
  refusal: (Refusal & Fault) | null;
}

export function isValid(result: CaseScore): boolean {
  return result.z !== null;
}

/** A valid route beats none, and a larger Z is better even past Z0. */
export function isBetter(candidate: CaseScore, incumbent: CaseScore): boolean {
  return (candidate.z ?? -1) > (incumbent.z ?? -1);
}
