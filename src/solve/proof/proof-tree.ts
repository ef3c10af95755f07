// Branch and bound on one set of corners, depth first. It pauses after each node, so it can be taken up again later.
import type { Directions } from '../geometry/directions.js';
import type { Order } from '../geometry/order.js';
import { BRANCHING } from '../tuning.js';
import type { Certificate, Condition, Split } from './certificate.js';
import { CornerLp, type Share } from './lp/corner-lp.js';
import { nearReach, relax } from './lp/relax.js';
import { candidateSplits, type CandidateSplit } from './splits.js';

/** With every vertex a corner, the search can also end at a route. Null when it gives up. */
export type TreeOutcome = { certificate: Certificate } | { order: Order } | null;

/** The path of a fractional route that has become whole, if it is one. */
function pathOf(shares: readonly Share[][]): Order | null {
  const chosen = shares.map((own) => own.filter(({ value }) => value > 0.5).map(({ choice }) => choice));
  const visited = new Set<number>();
  let v: number | undefined = chosen.findIndex((choices, vertex) => choices.includes(vertex));
  for (; v !== undefined && v >= 0; v = chosen[v].find((w) => !visited.has(w))) visited.add(v);
  return visited.size === shares.length ? [...visited] : null;
}

export class ProofTree {
  readonly lp: CornerLp;
  /** By kind of split: what trying it has gained so far. */
  private readonly gains = new Map<number, { sum: number; count: number }>();
  private leaves = 0;

  constructor(
    private readonly directions: Directions,
    corners: readonly number[],
    private readonly limit: number,
  ) {
    this.lp = new CornerLp(directions.points, corners, limit);
  }

  *explore(conditions: readonly Condition[] = []): Generator<void, TreeOutcome> {
    const { lp } = this;
    lp.side.conditions = conditions;
    if (relax(lp)) {
      const isTooLarge = ++this.leaves * lp.corners.length * this.directions.n > BRANCHING.MAX_PRICES;
      return isTooLarge ? null : { certificate: lp.prices() };
    }
    const candidates = candidateSplits(lp, this.directions, this.limit);
    const order = candidates.length === 0 && pathOf(lp.shares());
    if (order) return { order };
    const maxDepth = lp.hasEveryVertex ? BRANCHING.MAX_DEPTH : BRANCHING.MAX_PARTIAL_DEPTH;
    if (candidates.length === 0 || conditions.length >= maxDepth) return null;
    yield;

    const { split, starts } = this.chooseSplit(candidates, conditions);
    const sides: Certificate[] = [];
    for (const isChosen of [true, false]) {
      starts.shift()?.();
      const outcome = yield* this.explore([...conditions, { ...split, isChosen }]);
      if (outcome === null || 'order' in outcome) return outcome;
      sides.push(outcome.certificate);
      yield;
    }
    return { certificate: { ...split, ifSome: sides[0], ifNone: sides[1] } };
  }

  /** Strong branching: a few steps on both sides of the most promising splits show which takes most entropy away. */
  private chooseSplit(candidates: readonly CandidateSplit[], conditions: readonly Condition[]) {
    const { lp, gains } = this;
    const [restore, softValue] = [lp.save(), lp.softValue];
    const kindOf = ({ vertex, choices }: Split) => 2 * vertex + Number(choices.has(vertex));
    const usualGain = [...gains.values()].reduce((mean, { sum, count }) => mean + sum / count / gains.size, 0) || 1;
    const outlook = (candidate: CandidateSplit) => {
      const { sum, count } = gains.get(kindOf(candidate)) ?? { sum: 0, count: 0 };
      return (candidate.promise * (sum + usualGain)) / (count + 1);
    };
    const trials = candidates
      .toSorted((a, b) => outlook(b) - outlook(a))
      .slice(0, BRANCHING.TRIALS)
      .map(({ vertex, choices }) => {
        const split = { vertex, choices };
        const sides = [true, false].map((isChosen) => {
          restore();
          lp.side.conditions = [...conditions, { ...split, isChosen }];
          lp.value();
          lp.improve(BRANCHING.TRIAL_STEPS, nearReach(lp));
          return { gain: Math.max(BRANCHING.LEAST_GAIN, lp.softValue - softValue), start: lp.save() };
        });
        const gain = Math.sqrt(sides[0].gain * sides[1].gain);
        const { sum, count } = gains.get(kindOf(split)) ?? { sum: 0, count: 0 };
        gains.set(kindOf(split), { sum: sum + gain, count: count + 1 });
        return { split, gain, starts: sides.map(({ start }) => start) };
      });
    return trials.reduce((best, next) => (next.gain > best.gain ? next : best));
  }
}
