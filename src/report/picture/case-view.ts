// Everything that a picture or the page shows of a case. All figures are made here, by the grader's code.
import { printable } from '../../format/text.js';
import type { Grading } from '../../grade/result.js';
import { cosineOnRoute, degreesFromCosine } from '../../task/angle.js';
import type { Instance } from '../../task/instance.js';
import { degrees } from '../numbers.js';
import { scoreText } from '../wording.js';
import type { CaseView, Histogram } from './view-model.js';

const SHARPEST_LISTED = 10;
const MAX_BINS = 45;
const BIN_WIDTHS = [1, 2, 3, 4, 5];

/** Z0 is always an edge between two bins, so that no bin holds angles from both sides of it. */
function histogramOf(angles: readonly number[], z0: number): Histogram {
  const lowest = Math.min(...angles, z0 - 1);
  const width = BIN_WIDTHS.find((width) => (180 - lowest) / width <= MAX_BINS) ?? 5;
  const binsUnder = Math.ceil((z0 - lowest) / width);
  const bins = Array.from({ length: binsUnder + Math.ceil((180 - z0) / width) }, (_, index) => {
    const from = z0 + (index - binsUnder) * width;
    return { from: Math.max(0, from), to: Math.min(180, from + width), count: 0 };
  });
  for (const angle of angles) (bins.findLast(({ from }) => from <= angle) ?? bins[0]).count++;
  return { bins, binsUnder };
}

/** `grading` is null for an input alone. */
export function viewOf(name: string, { z0, points }: Instance, grading: Grading | null): CaseView {
  const result = grading?.result;
  const figures = [`N = ${points.length}`, `Z0 = ${z0}°`];
  if (result && result.z !== null) figures.push(`Z = ${degrees(result.z, 3)}`);
  if (result) figures.push(`${result.status}: ${scoreText(result)}`);
  const view: CaseView = {
    name: printable(name),
    summary: figures.join('  ·  '),
    reason: result?.message ? printable(result.message) : null,
    z0,
    points: points.map(({ x, y }) => [x, y]),
    flight: null,
  };
  const route = grading?.route;
  if (!route) return view;

  const turns = route.slice(1, -1).map((_, index) => {
    const cosine = cosineOnRoute(points, route, index + 1);
    return { position: index + 1, cosine, angle: degreesFromCosine(cosine) };
  });
  const sharpestFirst = turns.toSorted((a, b) => b.cosine - a.cosine);
  const flight = {
    route,
    angles: [null, ...turns.map(({ angle }) => degrees(angle, 3)), null],
    under: turns.filter(({ angle }) => angle < z0).map(({ position }) => position),
    sharpest: sharpestFirst.slice(0, SHARPEST_LISTED).map(({ position }) => position),
    histogram: histogramOf(
      turns.map(({ angle }) => angle),
      z0,
    ),
  };
  return { ...view, flight };
}
