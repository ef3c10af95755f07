// Pieces of SVG markup, in pixels. drawing.css styles their classes.
import type { Camera, Pair } from './camera.js';

const LABEL_CHARACTER_WIDTH = 8.2;
const LABEL_HALF_HEIGHT = 8;
/** A ring's radius, with its line. */
const MARK_REACH = 11;

interface Box {
  centre: Pair;
  halfWidth: number;
  halfHeight: number;
}

export const at = ([x, y]: Pair) => `${x.toFixed(1)} ${y.toFixed(1)}`;
export const path = (kind: string, commands: string) => (commands ? `<path class="${kind}" d="${commands}"/>` : '');
export const line = (kind: string, stops: readonly Pair[]) =>
  path(kind, stops.length > 1 ? `M${stops.map(at).join('L')}` : '');
export const circle = (kind: string, [x, y]: Pair, radius: number) =>
  `<circle class="${kind}" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius.toFixed(1)}"/>`;

/** Size tells the severities apart too, for those who cannot tell their colours. */
const TURN_RADII = [2, 2.6, 3.5, 5];

export const MARKS = {
  start: (place: Pair) => circle('start', place, 6.5),
  end: ([x, y]: Pair) => path('end', `M${at([x - 6, y - 6])}h12v12h-12z`),
  turn: (place: Pair, severity: number, scale: number) =>
    circle(`under severity-${severity}`, place, TURN_RADII[severity] * scale),
  worst: (place: Pair) => circle('worst', place, 10),
  sharpest: (place: Pair) => circle('sharpest', place, 10),
  repeated: ([x, y]: Pair) => path('repeated', `M${at([x, y - 11])}l11 11l-11 11l-11-11z`),
  missing: ([x, y]: Pair, size = 7) =>
    path('missing', `M${at([x - size, y - size])}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`),
};

/** An arrowhead that points from `from` to `to`, at `share` of the way. */
export function arrow(kind: string, from: Pair, to: Pair, share: number, size: number): string {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const ux = ((to[0] - from[0]) / length) * size;
  const uy = ((to[1] - from[1]) / length) * size;
  const x = from[0] + (to[0] - from[0]) * share;
  const y = from[1] + (to[1] - from[1]) * share;
  const wing = (side: number): Pair => [x - ux + side * 0.7 * uy, y - uy - side * 0.7 * ux];
  return path(kind, `M${at([x + ux, y + uy])}L${at(wing(1))}L${at(wing(-1))}z`);
}

/** Where a label lies: centred over or under a place, and kept inside the picture. */
function boxOf(text: string, [x, y]: Pair, rise: number, { size }: Camera): Box {
  const halfWidth = (text.length * LABEL_CHARACTER_WIDTH) / 2 + 4;
  const centre: Pair = [
    Math.min(size - halfWidth, Math.max(halfWidth, x)),
    Math.min(size - 10, Math.max(10, y - rise)),
  ];
  return { centre, halfWidth, halfHeight: LABEL_HALF_HEIGHT };
}

function textIn({ centre: [x, y] }: Box, kind: string, text: string): string {
  return `<text class="${kind}" x="${x.toFixed(1)}" y="${(y + 5).toFixed(1)}">${text}</text>`;
}

export function label(kind: string, text: string, place: Pair, rise: number, camera: Camera): string {
  return textIn(boxOf(text, place, rise, camera), kind, text);
}

/**
 * Returns a function that draws labels. Each goes as near its place as it can without covering a mark or an earlier
 * label.
 */
export function labellerAround(marks: readonly Pair[], camera: Camera) {
  const taken: Box[] = marks.map((centre) => ({ centre, halfWidth: MARK_REACH, halfHeight: MARK_REACH }));
  const isFree = ({ centre, halfWidth, halfHeight }: Box) =>
    taken.every(
      (other) =>
        Math.abs(centre[0] - other.centre[0]) >= halfWidth + other.halfWidth ||
        Math.abs(centre[1] - other.centre[1]) >= halfHeight + other.halfHeight,
    );
  return (kind: string, text: string, [x, y]: Pair, rise: number): string => {
    const aside = boxOf(text, [x, y], 0, camera).halfWidth + MARK_REACH + 1;
    const boxes = [1, 2, 3].flatMap((far) => [
      ...[rise, -rise].map((up) => boxOf(text, [x, y], far * up, camera)),
      ...[aside, -aside].map((right) => boxOf(text, [x + right, y], (far - 1) * rise, camera)),
    ]);
    const box = boxes.find(isFree) ?? boxes[0];
    taken.push(box);
    return textIn(box, kind, text);
  };
}
