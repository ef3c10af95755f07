// An output that holds route after route, as a search prints them, and the plot of their angles.
import { toBytes } from '../format/decode.js';
import { routeSeriesIn } from '../format/salvage.js';
import { cosineOnRoute } from '../task/angle.js';
import type { Point } from '../task/instance.js';
import type { ViewedCase } from './viewed-case.js';
import type { Pair } from './camera.js';
import { circle, line, path } from './shapes.js';

export interface RouteSequence {
  routes: readonly Uint16Array[];
  /** Each route's Z. It is exact enough for a plot, and no more. */
  angles: readonly number[];
  /** The index of the best route. */
  best: number;
}

export const PLOT = { width: 300, height: 110, left: 46, right: 292, top: 12, bottom: 88 };

function largestCosineOn(points: readonly Point[], route: Uint16Array): number {
  let largest = -1;
  for (let at = 1; at < route.length - 1; at++) largest = Math.max(largest, cosineOnRoute(points, route, at));
  return largest;
}

function findSearch({ input, output, grading, start }: ViewedCase): RouteSequence | null {
  const printed = output && 'data' in output ? toBytes(output.data) : start;
  if (!printed || grading?.route) return null;
  const { points } = input.instance;
  const readings = [...routeSeriesIn(printed, points.length)].map((routes) => {
    const cosines = routes.map((route) => largestCosineOn(points, route));
    const lowest = cosines.reduce((least, cosine) => Math.min(least, cosine), 1);
    return {
      routes,
      angles: cosines.map((cosine) => (Math.acos(cosine) * 180) / Math.PI),
      best: cosines.indexOf(lowest),
      lowest,
    };
  });
  const [search] = readings.sort((a, b) => a.lowest - b.lowest || b.routes.length - a.routes.length);
  return search.routes.length > 1 ? search : null;
}

const known = new WeakMap<ViewedCase, RouteSequence | null>();

/** Null unless the output is invalid, and holds at least two routes. */
export function searchIn(viewed: ViewedCase): RouteSequence | null {
  if (!known.has(viewed)) known.set(viewed, findSearch(viewed));
  return known.get(viewed) ?? null;
}

/** SVG markup of the plot's size. */
export function drawSearch({ angles, best }: RouteSequence, shown: number, z0: number): string {
  const { left, right, top, bottom } = PLOT;
  const low = Math.floor(angles.reduce((least, angle) => Math.min(least, angle), z0));
  const high = Math.max(low + 1, Math.ceil(angles[best]), z0);
  const heightOf = (angle: number) => bottom - ((bottom - top) * (angle - low)) / (high - low);
  const placeOf = (at: number): Pair => [left + ((right - left) * at) / (angles.length - 1), heightOf(angles[at])];
  const every = Math.ceil(angles.length / PLOT.width);
  const plotted = [...angles.keys()].filter((at) => at % every === 0 || [best, shown, angles.length - 1].includes(at));
  const text = (content: string, x: number, y: number, anchor: string) =>
    `<text class="of-plot" x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
  return [
    path('border', `M${left} ${top}V${bottom}H${right}`),
    path('target', `M${left} ${heightOf(z0).toFixed(1)}H${right}`),
    line('trace', plotted.map(placeOf)),
    circle('start', placeOf(best), 5),
    circle('plane', placeOf(shown), 4),
    text(`${high}°`, left - 6, top + 4, 'end'),
    text(`${low}°`, left - 6, bottom, 'end'),
    text('route 1', left, bottom + 16, 'start'),
    text(String(angles.length), right, bottom + 16, 'end'),
  ].join('');
}
