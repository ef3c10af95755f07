// A released shape must keep giving the same points for each seed. To change a shape, add a new one under another name.
import type { Point } from '../task/instance.js';
import { isWithinRadius, RADIUS } from '../task/limits.js';
import { loopingCurve, spiral } from './curves.js';
import type { Dice } from './dice.js';
import { plantedFlight } from './planted.js';
import { rings } from './rings.js';

const HALF_SQUARE = Math.floor(RADIUS * Math.SQRT1_2);

/** Calls `draw` until it has given n distinct valid points. `draw` must be able to produce at least 2n of them. */
function distinct(n: number, draw: () => Point): Point[] {
  const points = new Map<string, Point>();
  while (points.size < n) {
    const drawn = draw();
    const x = drawn.x | 0;
    const y = drawn.y | 0;
    if (isWithinRadius(x, y)) points.set(`${x} ${y}`, { x, y });
  }
  return [...points.values()];
}

function scaled({ x, y }: Point, factor: number): Point {
  return { x: x * factor, y: y * factor };
}

function inSquare(halfSide: number, dice: Dice): Point {
  return { x: dice.integer(-halfSide, halfSide), y: dice.integer(-halfSide, halfSide) };
}

function around(centre: Point, deviation: number, dice: Dice): Point {
  return { x: centre.x + deviation * dice.normal(), y: centre.y + deviation * dice.normal() };
}

function clusters(n: number, dice: Dice): Point[] {
  const centres = Array.from({ length: dice.integer(4, 10) }, () => scaled(dice.inUnitDisc(), 0.8 * RADIUS));
  return distinct(n, () => around(centres[dice.integer(0, centres.length - 1)], 0.07 * RADIUS, dice));
}

function grid(n: number, dice: Dice): Point[] {
  const side = Math.ceil(Math.sqrt(n));
  const spacing = dice.integer(1, Math.floor(HALF_SQUARE / side));
  const place = (index: number) => (2 * index - side + 1) * spacing;
  return dice.shuffled(Array.from({ length: n }, (_, k) => ({ x: place(k % side), y: place(Math.floor(k / side)) })));
}

function line(n: number, dice: Dice): Point[] {
  const origin = inSquare(RADIUS / 10, dice);
  const step = { x: dice.integer(1, 1000), y: dice.integer(-1000, 1000) };
  return distinct(n, () => {
    const steps = dice.integer(-6000, 6000);
    return { x: origin.x + steps * step.x, y: origin.y + steps * step.y };
  });
}

const SHAPE_MAKERS = {
  disc: (n, dice) => distinct(n, () => scaled(dice.inUnitDisc(), RADIUS)),
  square: (n, dice) => distinct(n, () => inSquare(HALF_SQUARE, dice)),
  ring: (n, dice) => distinct(n, () => scaled(dice.direction(), RADIUS * Math.sqrt(dice.real(0.49, 1)))),
  gauss: (n, dice) => distinct(n, () => around({ x: 0, y: 0 }, RADIUS / 4, dice)),
  clusters,
  grid,
  line,
  circle: (n, dice) => distinct(n, () => scaled(dice.direction(), RADIUS)),
  tiny: (n, dice) => distinct(n, () => inSquare(Math.ceil((Math.sqrt(2 * n) - 1) / 2), dice)),
  planted: (n, dice, z0) => dice.shuffled(plantedFlight(n, z0, dice)),
  spiral: (n, dice) => dice.shuffled(spiral(n, dice)),
  curve: (n, dice) => dice.shuffled(loopingCurve(n, dice)),
  radial: (n, dice) => distinct(n, () => scaled(dice.direction(), dice.real(0, RADIUS))),
  rings,
} satisfies Record<string, (n: number, dice: Dice, z0: number) => Point[]>;

export type Shape = keyof typeof SHAPE_MAKERS;

export const SHAPES = Object.keys(SHAPE_MAKERS) as readonly Shape[];

export function makePoints(shape: Shape, n: number, z0: number, dice: Dice): Point[] {
  return SHAPE_MAKERS[shape](n, dice, z0);
}
