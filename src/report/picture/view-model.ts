// What the drawing code is given, in Node and in the page alike. Positions on a route count from 0.

export interface Histogram {
  bins: { from: number; to: number; count: number }[];
  /** How many of the bins lie under Z0. */
  binsUnder: number;
}

export interface Flight {
  route: readonly number[];
  /** By position, ready to show; null at the two ends. */
  angles: (string | null)[];
  /** The positions of the turns under Z0. */
  under: number[];
  /** The positions of the sharpest turns, sharpest first. */
  sharpest: number[];
  histogram: Histogram;
}

export interface CaseView {
  /** Users' text, as is `reason`. */
  name: string;
  summary: string;
  reason: string | null;
  z0: number;
  points: [x: number, y: number][];
  flight: Flight | null;
}
