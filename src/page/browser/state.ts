// The page's state: everything that the user has selected. main.ts owns the state and draws the page from it.
import type { ViewedCase } from '../../picture/viewed-case.js';
import type { Camera } from '../../picture/camera.js';
import type { PageSubmission } from '../page-data.js';
import type { Notice } from './notices.js';

export interface State {
  student: PageSubmission;
  /** The student's cases, and the name of the input that is shown. */
  cases: readonly ViewedCase[];
  input: string;
  /** In an output with several routes, the index of the route that is shown. Null selects the best route. */
  step: number | null;
  /** The checkpoint of the chosen turn. It stays chosen from one student to the next. */
  turn: number | null;
  /** The position that the route is flown up to. */
  flownTo: number | null;
  /** Null shows the whole map. */
  camera: Camera | null;
  playing: 'flight' | 'search' | null;
  /** The notices about the last action. If null, the notices about the student's files are shown. */
  notices: readonly Notice[] | null;
  /** What is typed in the scoreboard's search box. */
  query: string;
  /** A name from the URL that is not in the standings. */
  unknown: string | null;
  showsFiles: boolean;
}

export type Update = (change: Partial<State>) => void;

/** Returns a function that calls `draw` only when its arguments are not the same as last time. */
export function onChange<Args extends unknown[], Result>(draw: (...args: Args) => Result): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((one, at) => one === args[at])) last = { args, result: draw(...args) };
    return last.result;
  };
}
