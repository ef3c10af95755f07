export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One input file. N is `points.length`, and checkpoint k is `points[k - 1]`. */
export interface Instance {
  readonly z0: number;
  readonly points: readonly Point[];
}

/** The checkpoint numbers, 1 to N, in the order in which they are visited. */
export type Route = readonly number[];
