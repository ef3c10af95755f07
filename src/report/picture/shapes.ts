// Pieces of SVG markup, in pixels. drawing.css styles their classes.
import type { Camera, Pair } from './camera.js';

const LABEL_CHARACTER_WIDTH = 8.2;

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
  const [ux, uy] = [((to[0] - from[0]) / length) * size, ((to[1] - from[1]) / length) * size];
  const [x, y] = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
  const wing = (side: number): Pair => [x - ux + side * 0.7 * uy, y - uy - side * 0.7 * ux];
  return path(kind, `M${at([x + ux, y + uy])}L${at(wing(1))}L${at(wing(-1))}z`);
}

/** Centred over or under a place, and kept inside the picture. */
export function label(kind: string, text: string, [x, y]: Pair, rise: number, { size }: Camera): string {
  const halfWidth = (text.length * LABEL_CHARACTER_WIDTH) / 2 + 4;
  const left = Math.min(size - halfWidth, Math.max(halfWidth, x));
  const baseline = Math.min(size - 5, Math.max(15, y - rise + 5));
  return `<text class="${kind}" x="${left.toFixed(1)}" y="${baseline.toFixed(1)}">${text}</text>`;
}
