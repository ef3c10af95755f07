export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One input file. N is `points.length`, and checkpoint k is `points[k - 1]`. */
export interface Instance {
  readonly z0: number;
  readonly points: readonly Point[];
}

/** Checkpoint numbers, 1 to N, in flying order. */
export type Route = readonly number[];
