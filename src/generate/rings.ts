// Generates concentric rings, like the sixth official input. A seed's points must never change between releases.
import type { Point } from '../task/instance.js';
import { RADIUS } from '../task/limits.js';
import { onCircle } from './curves.js';
import type { Dice } from './dice.js';

const PLACES_ON_FIRST_RING = 5;

/** Returns `count` evenly spaced points on a circle, starting in the direction of the unit vector `first`. */
function placesOnRing(radius: number, count: number, first: Point): Point[] {
  const step = onCircle((2 * Math.PI) / count, 1);
  const places: Point[] = [];
  let direction = first;
  while (places.length < count) {
    const { x, y } = direction;
    places.push({ x: (x * radius) | 0, y: (y * radius) | 0 });
    direction = { x: x * step.x - y * step.y, y: x * step.y + y * step.x };
  }
  return places;
}

/**
 * Picks n random positions on concentric rings. Ring k (from 0) has 2k + 1 times the radius and the positions of ring
 * 0. So R rings have 5R² positions, of which about half are used.
 */
export function rings(n: number, dice: Dice): Point[] {
  const ringCount = Math.ceil(Math.sqrt((2 * n) / PLACES_ON_FIRST_RING));
  const firstRadius = RADIUS / (2 * ringCount);
  const places: Point[] = [];
  for (let ring = 0; ring < ringCount; ring++) {
    const scale = 2 * ring + 1;
    places.push(...placesOnRing(scale * firstRadius, scale * PLACES_ON_FIRST_RING, dice.direction()));
  }
  return dice.shuffled(places).slice(0, n);
}
