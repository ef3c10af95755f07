// Reads an output that contains several routes, as a search prints them, and plots their angles.
import { toBytes } from '../format/decode.js';
import { routeSeriesIn, type RouteSeries } from '../format/salvage.js';
import { cosineOnRoute } from '../task/angle.js';
import type { Point } from '../task/instance.js';
import type { ViewedCase } from './viewed-case.js';
import type { Pair } from './camera.js';
import { circle, line, path } from './shapes.js';

export interface RouteSequence {
  /** The valid routes. */
  routes: readonly Uint16Array[];
  /** Each valid route's number in the file, counting from 1. */
  numbers: readonly number[];
  /** How many routes the file contains, including invalid routes. */
  count: number;
  /** Each route's Z. These values are only accurate enough for a plot. */
  angles: readonly number[];
  /** The index of the best route. */
  best: number;
}

export const PLOT = { width: 300, height: 116, left: 46, right: 292, top: 18, bottom: 94 };

function largestCosineOn(points: readonly Point[], route: Uint16Array): number {
  let largest = -1;
  for (let at = 1; at < route.length - 1; at++) largest = Math.max(largest, cosineOnRoute(points, route, at));
  return largest;
}

const distinctCheckpointsIn = (words: Uint16Array) => new Set(words.filter(Boolean)).size;

/**
 * Finds each route's number in the file. If the text divides into blocks of n words and most blocks are valid, the
 * blocks are the routes: a sliding window would join the end of an invalid route to the start of the next route.
 * Otherwise, a block between valid routes counts as an invalid route if it names more than half of the checkpoints.
 */
function numberRoutes({ checkpoints, starts }: RouteSeries, n: number) {
  const routeAt = (start: number) => checkpoints.subarray(start, start + n);
  const blockCount = checkpoints.length / n;
  if (Number.isInteger(blockCount) && starts.length < blockCount) {
    const blocks = Array.from({ length: blockCount }, (_, index) => routeAt(index * n));
    const numbers = blocks.flatMap((block, index) => (distinctCheckpointsIn(block) === n ? index + 1 : []));
    const routes = numbers.map((number) => blocks[number - 1]);
    if (2 * routes.length > blockCount) return { routes, numbers, count: blockCount };
  }
  const numbers: number[] = [];
  let count = 0;
  let gapStart = 0;
  for (const start of [...starts, checkpoints.length]) {
    const gap = checkpoints.subarray(gapStart, start);
    for (let at = 0; at < gap.length; at += n) {
      if (2 * distinctCheckpointsIn(gap.subarray(at, at + n)) > n) count++;
    }
    if (start === checkpoints.length) break;
    count++;
    numbers.push(count);
    gapStart = start + n;
  }
  return { routes: starts.map(routeAt), numbers, count };
}

function findSearch({ input, output, grading, start }: ViewedCase): RouteSequence | null {
  const printed = output && 'data' in output ? toBytes(output.data) : start;
  if (!printed || grading?.route) return null;
  const { points } = input.instance;
  const readings = [...routeSeriesIn(printed, points.length)].map((series) => {
    const numbered = numberRoutes(series, points.length);
    const cosines = numbered.routes.map((route) => largestCosineOn(points, route));
    const lowest = cosines.reduce((least, cosine) => Math.min(least, cosine), 1);
    return {
      ...numbered,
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
export function drawSearch({ angles, numbers, best }: RouteSequence, shown: number, z0: number): string {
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
    text(`Z0 = ${z0}°`, left + 4, heightOf(z0) - 4, 'start'),
    text(`${high}°`, left - 6, top + 4, 'end'),
    text(`${low}°`, left - 6, bottom, 'end'),
    text(`route ${numbers[0]}`, left, bottom + 16, 'start'),
    text(String(numbers.at(-1)), right, bottom + 16, 'end'),
  ].join('');
}
