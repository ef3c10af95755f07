// Generates points along smooth curves, in curve order. The points for a given seed must never change between releases.
import type { Point } from '../task/instance.js';
import { findViolation, MIN_Z0, RADIUS } from '../task/limits.js';
import type { Dice } from './dice.js';

const DOUBLINGS = 8;

/** Approximates the point at this angle on a circle without Math.sin, by repeatedly doubling a small rotation. */
export function onCircle(radians: number, radius: number): Point {
  const t = radians / 2 / 256;
  let x = (1 - t * t) / (1 + t * t);
  let y = (2 * t) / (1 + t * t);
  for (let doubling = 0; doubling < DOUBLINGS; doubling++) [x, y] = [x * x - y * y, 2 * x * y];
  return { x: radius * x, y: radius * y };
}

/** Scales a curve to the task's radius and truncates it to integers. Retries if two points then coincide. */
function fitted(draw: () => Point[]): Point[] {
  for (;;) {
    const curve = draw();
    const scale = (RADIUS - 1) / Math.sqrt(Math.max(...curve.map(({ x, y }) => x * x + y * y)));
    const points = curve.map(({ x, y }) => ({ x: (x * scale) | 0, y: (y * scale) | 0 }));
    if (findViolation({ z0: MIN_Z0, points }) === null) return points;
  }
}

/** Generates evenly spaced points on an Archimedean spiral. */
export function spiral(n: number, dice: Dice): Point[] {
  return fitted(() => {
    const laps = dice.real(4, 10);
    const inner = dice.real(0.15, 0.35);
    const start = dice.real(0, 2 * Math.PI);
    return Array.from({ length: n }, (_, index) => {
      const radius = Math.sqrt(inner * inner + ((1 - inner * inner) * index) / (n - 1));
      return onCircle(start + (2 * Math.PI * laps * (radius - inner)) / (1 - inner), radius);
    });
  });
}

/** Generates unevenly spaced points on a self-crossing curve that is the sum of three rotations (epicycles). */
export function loopingCurve(n: number, dice: Dice): Point[] {
  return fitted(() => {
    const laps = dice.real(5, 11);
    // The last rotation's speed exceeds the sum of the other two, so the curve never stops and has no cusp.
    const wheels = [
      { laps: dice.real(0.8, 1.6), speed: dice.real(0.15, 0.3) },
      { laps: -dice.real(1.5, 3.5), speed: dice.real(0.1, 0.25) },
      { laps, speed: 1 },
    ].map((wheel) => ({ ...wheel, start: dice.real(0, 2 * Math.PI) }));
    let progress = 0;
    return Array.from({ length: n }, () => {
      progress += dice.real(0.3, 1.7) / n;
      const arms = wheels.map((wheel) =>
        onCircle(wheel.start + 2 * Math.PI * wheel.laps * progress, wheel.speed / wheel.laps),
      );
      return arms.reduce((sum, arm) => ({ x: sum.x + arm.x, y: sum.y + arm.y }));
    });
  });
}
