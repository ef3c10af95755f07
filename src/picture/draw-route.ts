// A case as SVG markup, for the .svg file and the page alike. It holds figures only, never users' text.
import { isOnScreen, toScreen, type Camera, type Pair } from './camera.js';
import { arrow, at, label, labellerAround, line, MARKS, path } from './shapes.js';
import type { BrokenFlight, CaseView, Flight } from './view-model.js';

export interface Highlights {
  /** The position that the route is flown up to. */
  flownTo?: number;
  /** The position of a turn to label in place of the sharpest. */
  turn?: number;
  /** Only the points and a faint route, for something else to be drawn over. */
  isBackground?: boolean;
}

/** With no more points than this in view, they are numbered and drawn larger. */
const ROOMY_POINTS = 40;
/** With more points than this, the lines are drawn fainter, so that the turns under Z0 stand out. */
const MANY_POINTS = 300;
/** The dots that mark turns under Z0 grow with the spacing of the points. They have their usual size at this spacing, in pixels. */
const SIZE_PER_SPACING = 21;
const MAX_DOT_SCALE = 1.4;
const MAX_ARROWS = 40;
const MIN_ARROW_EDGE = 24;
/** This many of the sharpest turns under Z0 get a ring. */
const RINGED_TURNS = 5;
const MAX_LABELLED_FAULTS = 8;

function drawArrows(stops: readonly Pair[], camera: Camera, size: number): string {
  const edges = stops
    .slice(1)
    .map((to, index) => [stops[index], to])
    .filter(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1]) >= MIN_ARROW_EDGE)
    .filter(([from, to]) => isOnScreen(camera, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]));
  const every = Math.ceil(edges.length / MAX_ARROWS);
  return edges.map(([from, to], index) => (index % every === 0 ? arrow('arrow', from, to, 0.5, size) : '')).join('');
}

export function ringedTurns({ sharpest, severities }: Flight): number[] {
  return sharpest.slice(0, RINGED_TURNS).filter((position) => severities[position] !== null);
}

/** Draws the mildest turns first, so that the worst lie on top. */
function drawWeakTurns(flight: Flight, stops: readonly Pair[], turn: number, scale: number): string[] {
  const weak = flight.severities.flatMap((severity, position) => (severity === null ? [] : { severity, position }));
  return [
    ...weak
      .sort((a, b) => a.severity - b.severity)
      .map(({ severity, position }) => MARKS.turn(stops[position], severity, scale)),
    ...ringedTurns(flight).flatMap((position) => (position === turn ? [] : MARKS.worst(stops[position]))),
  ];
}

/** `numbers` draws the number of every checkpoint except the checkpoints that are passed to it. */
function drawBroken(
  { route, repeated, missing }: BrokenFlight,
  places: readonly Pair[],
  camera: Camera,
  numbers: (unless: number[]) => string,
): string {
  const isFew = repeated.length + missing.length <= MAX_LABELLED_FAULTS;
  const marked = [route[0], ...(isFew ? [...repeated, ...missing] : [])];
  const drawLabel = labellerAround(
    marked.map((checkpoint) => places[checkpoint - 1]),
    camera,
  );
  const labelled = (checkpoints: readonly number[], what: string, rise: number) =>
    checkpoints
      .filter((checkpoint) => isFew && isOnScreen(camera, places[checkpoint - 1]))
      .map((checkpoint) => drawLabel('label of-fault', `#${checkpoint} ${what}`, places[checkpoint - 1], rise));
  return [
    numbers(isFew ? [...repeated, ...missing] : []),
    MARKS.start(places[route[0] - 1]),
    ...repeated.map((checkpoint) => MARKS.repeated(places[checkpoint - 1])),
    ...missing.map((checkpoint) => MARKS.missing(places[checkpoint - 1], isFew ? 7 : 3)),
    ...labelled(repeated, 'repeated', 22),
    ...labelled(missing, 'missing', -22),
  ].join('');
}

function drawMarks(flight: Flight, stops: readonly Pair[], camera: Camera, turn: number, isRoomy: boolean): string {
  const start = stops[0];
  const end = stops[stops.length - 1];
  const vertex = stops[turn];
  // The turn's label goes on the outside of the turn.
  const turnRise = stops[turn - 1][1] + stops[turn + 1][1] > 2 * vertex[1] ? 24 : -24;
  const drawLabel = labellerAround(
    [start, end, vertex, ...ringedTurns(flight).map((position) => stops[position])],
    camera,
  );
  const labelled = (kind: string, text: string, place: Pair, rise: number) =>
    isOnScreen(camera, place) ? drawLabel(`label ${kind}`, text, place, rise) : '';
  return [
    ...drawWeakTurns(
      flight,
      stops,
      turn,
      isRoomy ? 1.5 : Math.min(MAX_DOT_SCALE, camera.size / SIZE_PER_SPACING / Math.sqrt(stops.length)),
    ),
    MARKS.start(start),
    MARKS.end(end),
    MARKS.sharpest(vertex),
    labelled('of-sharpest', `${flight.angles[turn]} at ${flight.route[turn]}`, vertex, turnRise),
    labelled('of-start', isRoomy ? `start ${flight.route[0]}` : 'start', start, 20),
    labelled('of-end', isRoomy ? `end ${flight.route.at(-1)}` : 'end', end, 20),
  ].join('');
}

export function drawRoute({ points, flight, broken }: CaseView, camera: Camera, highlights: Highlights = {}): string {
  const places = points.map((point) => toScreen(camera, point));
  const visible = [...places.keys()].filter((index) => isOnScreen(camera, places[index]));
  const isRoomy = visible.length <= ROOMY_POINTS;
  const dots = path('dots', visible.map((index) => `M${at(places[index])}h0`).join(''));
  const numbers = (unless: readonly number[]) =>
    (isRoomy ? visible : [])
      .filter((index) => !unless.includes(index + 1))
      .map((index) => label('number', String(index + 1), places[index], 18, camera))
      .join('');
  const group = (content: string, kind = '') => `<g class="${isRoomy ? 'roomy' : 'crowded'} ${kind}">${content}</g>`;
  if (highlights.isBackground) {
    const route = (flight?.route ?? []).map((checkpoint) => places[checkpoint - 1]);
    return `<g class="crowded background">${line('route', route)}${dots}</g>`;
  }
  if (broken) {
    const read = broken.route.map((checkpoint) => places[checkpoint - 1]);
    return group(
      line('route', read) +
        drawArrows(read, camera, isRoomy ? 6 : 4) +
        dots +
        drawBroken(broken, places, camera, numbers),
    );
  }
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
    `${flight.severities[turn] === null ? 'turn-reaches' : ''} ${flight.scale.length > 0 && stops.length > MANY_POINTS ? 'tangled' : ''}`,
  );
}
