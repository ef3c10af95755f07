// A case as SVG markup, for the .svg file and the page alike. It holds figures only, never users' text.
// drawing.css styles its classes.
import { isOnScreen, toScreen, type Camera, type Pair } from './camera.js';
import type { CaseView, Flight } from './view-model.js';

export interface Highlights {
  /** The position that the route is flown up to. */
  flownTo?: number;
  /** The position of a turn to label in place of the sharpest. */
  turn?: number;
}

/** With no more points than this in view, they are numbered and drawn larger. */
const ROOMY_POINTS = 40;
const MAX_ARROWS = 70;
const MIN_ARROW_EDGE = 24;
const LABEL_CHARACTER_WIDTH = 8.2;

const at = ([x, y]: Pair) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const path = (kind: string, commands: string) => (commands ? `<path class="${kind}" d="${commands}"/>` : '');
const line = (kind: string, stops: readonly Pair[]) =>
  path(kind, stops.length > 1 ? `M${stops.map(at).join('L')}` : '');
const circle = (kind: string, [x, y]: Pair, radius: number) =>
  `<circle class="${kind}" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius}"/>`;

export const MARKS = {
  start: (place: Pair) => circle('start', place, 6.5),
  end: ([x, y]: Pair) => path('end', `M${at([x - 6, y - 6])}h12v12h-12z`),
  under: (place: Pair, radius = 6) => circle('under', place, radius),
  sharpest: (place: Pair) => circle('sharpest', place, 10),
};

/** An arrowhead that points from `from` to `to`, at `share` of the way. */
export function arrow(kind: string, from: Pair, to: Pair, share: number, size: number): string {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const [ux, uy] = [((to[0] - from[0]) / length) * size, ((to[1] - from[1]) / length) * size];
  const [x, y] = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
  const wing = (side: number): Pair => [x - ux + side * 0.7 * uy, y - uy - side * 0.7 * ux];
  return path(kind, `M${at([x + ux, y + uy])}L${at(wing(1))}L${at(wing(-1))}z`);
}

/** Centred over or under a place, and kept inside the picture. */
function label(kind: string, text: string, [x, y]: Pair, rise: number, { size }: Camera): string {
  const halfWidth = (text.length * LABEL_CHARACTER_WIDTH) / 2 + 4;
  const left = Math.min(size - halfWidth, Math.max(halfWidth, x));
  const baseline = Math.min(size - 5, Math.max(15, y - rise + 5));
  return `<text class="${kind}" x="${left.toFixed(1)}" y="${baseline.toFixed(1)}">${text}</text>`;
}

function drawArrows(stops: readonly Pair[], camera: Camera, size: number): string {
  const edges = stops
    .slice(1)
    .map((to, index) => [stops[index], to])
    .filter(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1]) >= MIN_ARROW_EDGE)
    .filter(([from, to]) => isOnScreen(camera, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]));
  const every = Math.ceil(edges.length / MAX_ARROWS);
  return edges.map(([from, to], index) => (index % every === 0 ? arrow('arrow', from, to, 0.5, size) : '')).join('');
}

function drawMarks(flight: Flight, stops: readonly Pair[], camera: Camera, turn: number, isRoomy: boolean): string {
  const [start, end, corner] = [stops[0], stops[stops.length - 1], stops[turn]];
  // The turn's label goes on the outside of the turn, and an end's label on the side away from that one.
  const turnRise = stops[turn - 1][1] + stops[turn + 1][1] > 2 * corner[1] ? 24 : -24;
  const labelled = (kind: string, text: string, place: Pair, rise: number) =>
    isOnScreen(camera, place) ? label(`label ${kind}`, text, place, rise, camera) : '';
  const endRise = (place: Pair, other: Pair) => {
    const rival = Math.hypot(place[0] - corner[0], place[1] - corner[1]) < 90 ? corner[1] - turnRise : other[1];
    return rival > place[1] ? 18 : -18;
  };
  return [
    ...flight.under.map((position) => MARKS.under(stops[position], isRoomy ? 7 : 3.5)),
    MARKS.start(start),
    MARKS.end(end),
    MARKS.sharpest(corner),
    labelled('of-start', isRoomy ? `start ${flight.route[0]}` : 'start', start, endRise(start, end)),
    labelled('of-end', isRoomy ? `end ${flight.route.at(-1)}` : 'end', end, endRise(end, start)),
    labelled('of-sharpest', `${flight.angles[turn]} at ${flight.route[turn]}`, corner, turnRise),
  ].join('');
}

export function drawRoute({ points, flight }: CaseView, camera: Camera, highlights: Highlights = {}): string {
  const places = points.map((point) => toScreen(camera, point));
  const visible = [...places.keys()].filter((index) => isOnScreen(camera, places[index]));
  const isRoomy = visible.length <= ROOMY_POINTS;
  const dots = path('dots', visible.map((index) => `M${at(places[index])}h0`).join(''));
  const numbers = (unless: readonly number[]) =>
    (isRoomy ? visible : [])
      .filter((index) => !unless.includes(index + 1))
      .map((index) => label('number', String(index + 1), places[index], 15, camera))
      .join('');
  const group = (content: string) => `<g class="${isRoomy ? 'roomy' : 'crowded'}">${content}</g>`;
  if (flight === null) return group(dots + numbers([]));

  const stops = flight.route.map((checkpoint) => places[checkpoint - 1]);
  const last = stops.length - 1;
  const { flownTo = last, turn = flight.sharpest[0] } = highlights;
  const flown = stops.slice(0, flownTo + 1);
  const nose = Math.max(1, flownTo);
  return group(
    [
      line('ahead', stops.slice(flownTo)),
      line('route', flown),
      line('corner', stops.slice(turn - 1, turn + 2)),
      drawArrows(flown, camera, isRoomy ? 6 : 4),
      dots,
      numbers([0, last, turn].map((position) => flight.route[position])),
      drawMarks(flight, stops, camera, turn, isRoomy),
      flownTo < last ? arrow('plane', stops[nose - 1], stops[nose], Math.min(1, flownTo), 10) : '',
    ].join('\n'),
  );
}
