// A complete search under a limit on its work. It starts at the narrowest corners, so it is quick whenever a few
// outer points are what stands in the way. Tested against the exact solver on thousands of small inputs.
import type { Directions } from '../geometry/directions.js';
import type { Order } from '../geometry/order.js';
import { PROOFS } from '../tuning.js';
import type { Clause } from './clause-learner.js';
import { RouteTheory } from './route-theory.js';

/** With no cycle and at most two loose ends, the chosen edges are one path. */
function walk(neighbours: readonly number[][]): Order {
  const order = [neighbours.findIndex((joined) => joined.length === 1)];
  while (order.length < neighbours.length) {
    const [a, b] = neighbours[order[order.length - 1]];
    order.push(a === order.at(-2) ? b : a);
  }
  return order;
}

/** A route whose cosines are all under `cosine`, or `refuted` when there provably is none. */
export function refute(directions: Directions, cosine: number, work: number): Order | 'refuted' | 'unknown' {
  const theory = new RouteTheory(directions, cosine);
  const { learner } = theory;
  const keptNeeds = new Set<number>();

  /** Returns the need as a conflict when no option is left. */
  const meetNeed = (v: number): Clause | null => {
    const { key, clause } = theory.needOf(v);
    const open = clause.filter((literal) => learner.value[literal] === 0);
    if (open.length <= PROOFS.KEEP_NEEDS_WITHIN && !keptNeeds.has(key)) {
      keptNeeds.add(key);
      learner.add(clause);
    }
    if (open.length === 0) return clause;
    if (open.length === 1) learner.imply(open[0], clause);
    else learner.decide(open[0]);
    return null;
  };

  for (let conflicts = 0; learner.work < work;) {
    let conflict = learner.propagate();
    if (conflict === null) {
      const v = theory.neediest();
      if (v < 0) return walk(theory.neighbours);
      conflict = meetNeed(v);
    }
    if (conflict === null) continue;
    if (!learner.learnFrom(conflict)) return 'refuted';
    if (++conflicts % PROOFS.RESTART_EVERY === 0) learner.backtrack(0);
  }
  return 'unknown';
}
