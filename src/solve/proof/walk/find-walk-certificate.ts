// Looks for weights under which no walk collects all the points, as walk-certificate.ts explains. Its groups are the
// strong components. Points that the heaviest walk misses get heavier, and those that it counts twice lighter.
import type { Directions } from '../../geometry/directions.js';
import { WALKS } from '../../tuning.js';
import type { WalkCertificate } from '../walk-certificate.js';
import { ArcGraph } from './arc-graph.js';
import { strongComponents, type Components } from './components.js';
import { Reaches } from './reaches.js';

/** Weights stay small enough for a thousand of the largest to add up to less than 2³¹. */
const FIRST_WEIGHT = 2 ** 10;
const MAX_WEIGHT = 2 ** 20;

function groupsOf({ n, head }: ArcGraph, { arcs, start }: Components): Int32Array {
  const groupOf = new Int32Array(n * n);
  let component = 0;
  for (let at = 0; at < arcs.length; at++) {
    if (at === start[component + 1]) component++;
    const tail = Math.floor(arcs[at] / n);
    groupOf[tail * n + head[arcs[at]]] = component;
  }
  return groupOf;
}

function nextWeight(weight: number, visits: number): number {
  if (visits === 0) return Math.min(MAX_WEIGHT, WALKS.MISSED_GAIN * weight);
  return visits === 1 ? weight : Math.ceil(weight / 2);
}

/** Null when it finds none. What it gives has not been checked. */
export function findWalkCertificate(directions: Directions, limit: number): WalkCertificate | null {
  const { n } = directions;
  const graph = new ArcGraph(directions, limit);
  const components = strongComponents(graph);
  const reaches = new Reaches(graph, components);
  let weight = new Int32Array(n).fill(FIRST_WEIGHT);
  for (let round = 0; round < WALKS.ROUNDS; round++) {
    const heaviest = reaches.compute(weight);
    const total = weight.reduce((sum, one) => sum + one, 0);
    if (reaches.reach[heaviest] + Math.max(...weight) < total) {
      return { weight, groupOf: groupsOf(graph, components), reach: reaches.reach };
    }
    const visits = reaches.visitsFrom(heaviest);
    if (!visits.includes(0)) break;
    weight = weight.map((one, v) => nextWeight(one, visits[v]));
  }
  return null;
}
