// What the drawing code is given, in Node and in the page alike. Positions on a route count from 0.
import type { RouteSequence } from './search.js';

/** A range of angles. Those under Z0 have a severity, from 0 for the mildest. */
export interface Band {
  from: number;
  to: number;
  count: number;
  severity: number | null;
}

export interface Flight {
  route: readonly number[];
  /** The output's line number for each position. The list is empty if the output contains several routes. */
  lines: number[];
  /** The angle at each position, as text; null at the two ends. */
  angles: (string | null)[];
  /** The severity at each position; null where the turn reaches Z0, and at the ends. */
  severities: (number | null)[];
  /** The positions of the sharpest turns, sharpest first. */
  sharpest: number[];
  /** The angles from Z to Z0 in bands, sharpest first; none for a full score. */
  scale: Band[];
  histogram: Band[];
}

/** What can be read of an invalid output, as checkpoint numbers. */
export interface BrokenFlight {
  route: readonly number[];
  repeated: number[];
  missing: number[];
}

export interface CaseView {
  /** `name` and `reason` are users' text, and must be escaped. */
  name: string;
  /** Short texts to show side by side, such as "N = 200" and "Z0 = 143°". */
  facts: string[];
  reason: string | null;
  z0: number;
  points: [x: number, y: number][];
  flight: Flight | null;
  broken: BrokenFlight | null;
  /** Set for an output with several routes. `shown` is the index of the route in `flight`, and `facts` describe it. */
  search: (RouteSequence & { shown: number; facts: string[] }) | null;
}
