// Searches for point weights that prove a bound, as walk-certificate.ts explains. The groups of arcs are the strongly
// connected components. Each round raises the weights that the heaviest walk misses, and lowers those it counts twice.
import { DOUBT, turnOfCosine, type Directions } from '../geometry/directions.js';
import { WALKS } from '../tuning.js';
import type { WalkCertificate } from './walk-certificate.js';

/** MAX_WEIGHT is small enough that the weights of 1000 points add up to less than 2³¹. */
const FIRST_WEIGHT = 2 ** 10;
const MAX_WEIGHT = 2 ** 20;

function nextWeight(weight: number, visits: number): number {
  if (visits === 0) return Math.min(MAX_WEIGHT, WALKS.MISSED_GAIN * weight);
  return visits === 1 ? weight : Math.ceil(weight / 2);
}

/** Returns an unverified certificate, or null. Its arrays are in kernel memory, which the next job overwrites. */
export function findWalkCertificate({ n, kernel }: Directions, limit: number): WalkCertificate | null {
  kernel.run.buildArcGraph(limit, turnOfCosine(limit), DOUBT);
  const components = kernel.run.findComponents();
  const reach = kernel.table('reach', Int32Array, components);
  const visits = kernel.table('visits', Int32Array, n);
  const weight = kernel.table('walkWeight', Int32Array, n).fill(FIRST_WEIGHT);
  for (let round = 0; round < WALKS.ROUNDS; round++) {
    const heaviest = kernel.run.computeReaches(components);
    const total = weight.reduce((sum, one) => sum + one, 0);
    if (reach[heaviest] + Math.max(...weight) < total) {
      return { weight, groupOf: kernel.table('groupOf', Int32Array, n * n), reach };
    }
    kernel.run.countVisits(heaviest);
    if (!visits.includes(0)) break;
    weight.set(weight.map((one, v) => nextWeight(one, visits[v])));
  }
  return null;
}
