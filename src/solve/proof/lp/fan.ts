// The other points as one vertex sees them: in order of direction, each with the window of those that can continue it.
// A window may be a little too wide, which only weakens the bound.
import { cosineAt } from '../../../task/angle.js';
import type { Point } from '../../../task/instance.js';

/** In radians; far more than the error of a direction or a cosine. */
const DOUBT = 1e-7;

export class Fan {
  /** By place: the other vertices, in order of direction. */
  readonly others: Uint16Array;
  /** By vertex: its place. */
  readonly placeOf: Uint16Array;
  /** By place: its window, in places that run on into a second lap. The end is not part of it. */
  readonly start: Uint16Array;
  readonly end: Uint16Array;

  /** A pair may meet at v when its cosine is under `limit`. */
  constructor(points: readonly Point[], v: number, limit: number) {
    const size = points.length - 1;
    const direction = Float64Array.from(points, ({ x, y }) => Math.atan2(y - points[v].y, x - points[v].x));
    const others = [...points.keys()].filter((w) => w !== v).sort((a, b) => direction[a] - direction[b]);
    this.others = new Uint16Array(size);
    this.placeOf = new Uint16Array(points.length);
    this.start = new Uint16Array(size);
    this.end = new Uint16Array(size);
    const narrowest = Math.acos(limit) - DOUBT;
    const isSharp = (a: number, b: number) => cosineAt(points[v], points[a], points[b]) >= limit;
    this.arrange(others, direction, narrowest, isSharp);

    // Right at the limit, rounding allows some points of one direction and not others. Sorting those by their own windows
    // keeps the allowed ones together, so that the windows which end among them are tight.
    if (!others.some((w, place) => place > 0 && direction[w] === direction[others[place - 1]])) return;
    const lean = (w: number) => this.start[this.placeOf[w]] + this.end[this.placeOf[w]];
    others.sort((a, b) => direction[a] - direction[b] || lean(a) - lean(b));
    this.arrange(others, direction, narrowest, isSharp);
  }

  private arrange(
    others: readonly number[],
    direction: Float64Array,
    narrowest: number,
    isSharp: (a: number, b: number) => boolean,
  ): void {
    const size = others.length;
    const unwrapped = (place: number) => direction[others[place % size]] + 2 * Math.PI * Math.floor(place / size);
    this.others.set(others);
    for (let place = 0, from = 0, to = 0; place < size; place++) {
      const w = others[place];
      this.placeOf[w] = place;
      while (from <= place || unwrapped(from) < unwrapped(place) + narrowest) from++;
      while (to < place + size && unwrapped(to) <= unwrapped(place) + 2 * Math.PI - narrowest) to++;
      let [start, end] = [Math.min(from, to), to];
      const opposite = unwrapped(place) + Math.PI;
      while (start < end && unwrapped(start) <= opposite && isSharp(w, others[start % size])) start++;
      while (start < end && isSharp(w, others[(end - 1) % size])) end--;
      [this.start[place], this.end[place]] = [start, end];
    }
  }
}
