// Tries to prove that no route has all its cosines under a limit. Few corners make a small program and many a strong
// one, so trees on several numbers of them take turns. Nothing counts until certificate.ts has accepted it.
import type { Directions } from '../geometry/directions.js';
import { largestCosine, type Order } from '../geometry/order.js';
import { BRANCHING } from '../tuning.js';
import { refutes } from './certificate.js';
import { narrowestFirst } from './corners.js';
import { ProofTree, type TreeOutcome } from './proof-tree.js';

export type ProofResult = 'refuted' | 'unfinished' | 'given up' | Order;

interface Level {
  corners: number;
  search: { tree: ProofTree; steps: Generator<void, TreeOutcome> } | null;
}

/** Up to this N, one tree minds the turns at all points. */
export const MAX_N_ALL_CORNERS = Math.max(...BRANCHING.CORNERS) * BRANCHING.LEAST_GROWTH;

export class Prover {
  private levels: Level[];
  private readonly narrowest: number[];

  constructor(
    private readonly directions: Directions,
    private readonly limit: number,
  ) {
    const { n } = directions;
    const partial = BRANCHING.CORNERS.filter((count) => count * BRANCHING.LEAST_GROWTH < n);
    this.levels = [...partial, ...(n <= MAX_N_ALL_CORNERS ? [n] : [])].map((corners) => ({ corners, search: null }));
    this.narrowest = narrowestFirst(directions, limit);
  }

  /** Goes on for about so much work, and says how much it took. A route that it gives is one under the limit. */
  advance(work: number): { result: ProofResult; spent: number } {
    let spent = 0;
    while (spent < work && this.levels.length > 0) {
      const level = this.levels.reduce((a, b) => (this.burdenOf(b) < this.burdenOf(a) ? b : a));
      const { tree, steps } = (level.search ??= this.begin(level.corners));
      const before = tree.lp.work;
      const step = steps.next();
      spent += tree.lp.work - before;
      if (!step.done) continue;
      const result = this.accept(step.value);
      if (result) return { result, spent };
      this.levels = this.levels.filter((other) => other !== level);
    }
    return { result: this.levels.length > 0 ? 'unfinished' : 'given up', spent };
  }

  private accept(outcome: TreeOutcome): ProofResult | null {
    const { points } = this.directions;
    if (outcome === null) return null;
    if ('order' in outcome) return largestCosine(points, outcome.order) < this.limit ? outcome.order : null;
    return refutes(points, this.limit, outcome.certificate) ? 'refuted' : null;
  }

  private begin(corners: number) {
    const tree = new ProofTree(this.directions, this.narrowest.slice(0, corners), this.limit);
    return { tree, steps: tree.explore() };
  }

  /** A level that has not begun counts with what its first node will take. */
  private burdenOf({ corners, search }: Level): number {
    return (
      (search?.tree.lp.work ?? BRANCHING.FIRST_NODE_SWEEPS * corners * this.directions.n) /
      corners ** BRANCHING.SHARE_POWER
    );
  }
}
