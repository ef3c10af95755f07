// Everything that a picture or the page shows of a case. All figures are made here, by the grader's code.
import { readableCheckpoints, SEARCHED_OUTPUT_BYTES } from '../format/salvage.js';
import { printable } from '../common/text.js';
import type { Output } from '../grade/case.js';
import { cosineOnRoute, degreesFromCosine, sharpestTurn } from '../task/angle.js';
import type { Instance, Route } from '../task/instance.js';
import type { ViewedCase } from './viewed-case.js';
import { degrees } from '../report/numbers.js';
import { scoreText } from '../report/wording.js';
import type { Band, BrokenFlight, CaseView, Flight } from './view-model.js';
import { searchIn } from './search.js';
import { readRoute } from '../format/output.js';

const SHARPEST_LISTED = 10;
const MAX_DECIMALS = 5;
const MAX_BINS = 45;
const BIN_WIDTHS = [1, 2, 3, 4, 5];

/**
 * For each severity, where its band ends, as a share of the way from Z to Z0. The narrow bands single out the turns
 * that limit Z.
 */
const BAND_ENDS = [1, 0.5, 0.25, 0.125];

/** Z0 is always an edge between two bins, so that no bin holds angles from both sides of it. */
function histogramOf(angles: readonly number[], z0: number, severityOf: (angle: number) => number | null): Band[] {
  const lowest = Math.min(...angles, z0 - 1);
  const width = BIN_WIDTHS.find((width) => (180 - lowest) / width <= MAX_BINS) ?? 5;
  const binsUnder = Math.ceil((z0 - lowest) / width);
  const bins = Array.from({ length: binsUnder + Math.ceil((180 - z0) / width) }, (_, index) => {
    const from = z0 + (index - binsUnder) * width;
    return {
      from: Math.max(0, from),
      to: Math.min(180, from + width),
      count: 0,
      severity: severityOf(from + width / 2),
    };
  });
  for (const angle of angles) {
    const bin = bins.findLast(({ from }) => from <= angle) ?? bins[0];
    bin.count++;
  }
  return bins;
}

/** The edges have only the digits that the legend shows, so each band holds just what its label says. */
function bandEdges(z: number, z0: number): { start: number; ends: number[] } {
  const narrowest = Math.max(0, z0 - z) * Math.min(...BAND_ENDS);
  const neededDecimals = Math.ceil(-Math.log10(narrowest / 2));
  const scale = 10 ** Math.max(0, Math.min(MAX_DECIMALS, neededDecimals));
  return {
    start: Math.floor(z * scale) / scale,
    ends: BAND_ENDS.map((share) => Math.ceil((z0 - (1 - share) * (z0 - z)) * scale) / scale),
  };
}

function flightOf({ z0, points }: Instance, route: Route, output: Output | null): Flight {
  const read = output && 'data' in output ? readRoute(output.data, points.length, 'lenient') : null;
  const turns = route
    .slice(1, -1)
    .map((_, index) => ({ position: index + 1, cosine: cosineOnRoute(points, route, index + 1) }));
  const angles = turns.map(({ cosine }) => degreesFromCosine(cosine));
  const z = Math.min(...angles);
  const { ends, start } = bandEdges(z, z0);
  const severityOf = (angle: number) => (angle >= z0 ? null : ends.findLastIndex((end) => angle < end || angle <= z));
  const severities = angles.map(severityOf);
  const scale = (z < z0 ? ends : []).map((to, severity) => ({
    from: ends[severity + 1] ?? start,
    to,
    count: severities.filter((found) => found === severity).length,
    severity,
  }));
  return {
    route,
    lines: read?.ok ? route.map((_, position) => read.value.lineOf(position)) : [],
    angles: [null, ...angles.map((angle) => degrees(angle, 3)), null],
    severities: [null, ...severities, null],
    sharpest: turns
      .sort((a, b) => b.cosine - a.cosine)
      .slice(0, SHARPEST_LISTED)
      .map(({ position }) => position),
    scale: scale.reverse(),
    histogram: histogramOf(angles, z0, severityOf),
  };
}

function brokenFlightOf({ points }: Instance, output: Output | null): BrokenFlight | null {
  const route = output && 'data' in output ? readableCheckpoints(output.data, points.length) : [];
  if (route.length === 0) return null;
  const visited = new Set<number>();
  const repeated = new Set<number>();
  for (const checkpoint of route) {
    if (visited.has(checkpoint)) repeated.add(checkpoint);
    visited.add(checkpoint);
  }
  const missing = points.map((_, index) => index + 1).filter((checkpoint) => !visited.has(checkpoint));
  return { route, repeated: [...repeated], missing };
}

/** For an output with several routes, the view shows the route with the index `step`, or else the best route. */
export function viewOf(viewed: ViewedCase, step: number | null = null): CaseView {
  const { input, output, grading } = viewed;
  const { z0, points } = input.instance;
  const result = grading?.result;
  const found = searchIn(viewed);
  const shown = step ?? found?.best ?? 0;
  const route = found ? [...found.routes[shown]] : grading?.route;

  const routeFacts: string[] = [];
  if (found) {
    routeFacts.push(`route ${found.numbers[shown]} of ${found.count}${shown === found.best ? ', the best' : ''}`);
  }
  if (found && viewed.start?.length === SEARCHED_OUTPUT_BYTES) {
    routeFacts.push(`in the first ${SEARCHED_OUTPUT_BYTES / 2 ** 20} MiB`);
  }
  if (route) routeFacts.push(`Z = ${degrees(sharpestTurn(points, route).z, 3)}`);
  const search = found && { ...found, shown, facts: routeFacts };
  const facts = [`N = ${points.length}`, `Z0 = ${z0}°`, ...routeFacts];
  if (result) facts.push(`${result.status}: ${scoreText(result)}`);
  return {
    name: printable(input.name),
    facts,
    reason: result?.message ? printable(result.message) : null,
    z0,
    points: points.map(({ x, y }) => [x, y]),
    flight: route ? flightOf(input.instance, route, search ? null : output) : null,
    broken: route ? null : brokenFlightOf(input.instance, output),
    search,
  };
}
