import type { Refusal, Fault } from '../format/diagnostic.js';
import type { Note } from '../format/note.js';
import type { Route } from '../task/instance.js';
import type { Origin } from './origin.js';

export type Status = 'full' | 'partial' | 'invalid' | 'missing';

/** The verdict on one case. Numbers are unrounded, and a field that does not apply is null. */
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
  /** Null for an input that we do not recognise. Optional only because library users may build results without it. */
  origin?: Origin | null;
}

export interface GradedCase extends CaseScore {
  notes: Note[];
}

/** The checkpoints before and after the sharpest turn, and the line of the output that holds the turn's checkpoint. */
export interface SharpestTurn {
  previous: number;
  next: number;
  line: number;
}

/** A result, together with the details that reports and checkers need. */
export interface Grading {
  result: GradedCase;
  route: Route | null;
  sharpest: SharpestTurn | null;
  refusal: (Refusal & Fault) | null;
}

export function isValid(result: CaseScore): boolean {
  return result.z !== null;
}

/** A valid route beats an invalid or missing one. A larger Z is better, even when both routes reach Z0. */
export function isBetter(candidate: CaseScore, incumbent: CaseScore): boolean {
  return (candidate.z ?? -1) > (incumbent.z ?? -1);
}
