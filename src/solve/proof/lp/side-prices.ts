// The prices that are not between two neighbours: on being an end, on breaking a condition, and on cycles.
import { LP } from '../../tuning.js';
import type { Condition } from '../certificate.js';
import { clipped, logSum, NOTHING } from './log-sum.js';
import type { PricedArcs } from './priced-arcs.js';

/** Edges must leave the set, or end in it, twice. Each time earns the toll. */
interface CycleCut {
  within: ReadonlySet<number>;
  toll: number;
  velocity: number;
}

/** Nesterov's step for a price that may not fall under 0. Returns the change. */
function nudge(moving: { toll: number; velocity: number }, push: number): number {
  moving.velocity = LP.MOMENTUM * moving.velocity + push;
  const change = Math.max(-moving.toll, LP.MOMENTUM * moving.velocity + push);
  if (change === -moving.toll) moving.velocity = 0;
  moving.toll += change;
  return change;
}

export class SidePrices {
  conditions: readonly Condition[] = [];
  cuts: CycleCut[] = [];
  /** By corner: all that it pays for being an end. */
  readonly ofEnd: Float64Array;
  private end: { toll: number; velocity: number } = { toll: LP.FIRST_END_PRICE, velocity: 0 };
  /** By cut: the live arcs that leave it. */
  private exits: number[][] = [];

  /** `indexOf` gives a vertex's index among the corners. */
  constructor(
    corners: number,
    private readonly indexOf: Int16Array,
  ) {
    this.ofEnd = new Float64Array(corners);
  }

  /** At least what these prices take off any route that meets the conditions. */
  get refund(): number {
    const demands = this.conditions.filter(({ isChosen }) => isChosen).length;
    return LP.CONDITION_PRICE * demands + 2 * this.cuts.reduce((sum, { toll }) => sum + toll, -this.end.toll);
  }

  save(): () => void {
    const [end, cuts] = [this.end.toll, this.cuts.map((cut) => ({ ...cut }))];
    return () => {
      this.end = { toll: end, velocity: 0 };
      this.cuts = cuts.map((cut) => ({ ...cut, velocity: 0 }));
    };
  }

  /** Says whether any of the sets is new. */
  forbidCycles(sets: readonly ReadonlySet<number>[]): boolean {
    const isNew = (set: ReadonlySet<number>) =>
      !this.cuts.some(({ within }) => within.size === set.size && [...set].every((v) => within.has(v)));
    const added = sets.filter(isNew).map((within) => ({ within, toll: 0, velocity: 0 }));
    this.cuts.push(...added);
    return added.length > 0;
  }

  /** Sets the surcharges of all arcs, and `ofEnd`. */
  applyTo(all: PricedArcs, arcOf: (v: number, w: number) => number): void {
    all.surcharge.fill(0);
    this.ofEnd.fill(this.end.toll);
    for (const { vertex, choices, isChosen } of this.conditions) {
      const amount = isChosen ? -LP.CONDITION_PRICE : LP.CONDITION_PRICE;
      for (const choice of choices) {
        if (choice === vertex) this.ofEnd[this.indexOf[vertex]] += amount;
        else all.surcharge[arcOf(vertex, choice)] += amount;
      }
    }
    for (const { within, toll } of this.cuts) if (toll > 0) this.reward(within, this.exitsOf(all, within), all, toll);
  }

  /** Call it when the live arcs have changed. */
  follow(live: PricedArcs): void {
    this.exits = this.cuts.map(({ within }) => this.exitsOf(live, within));
  }

  /** Moves the price of an end towards there being two. */
  stepEndPrice({ logEndShare }: PricedArcs, size: number): void {
    const change = nudge(this.end, size * clipped(logEndShare.reduce(logSum, NOTHING) - Math.LN2));
    for (let corner = 0; corner < this.ofEnd.length; corner++) this.ofEnd[corner] += change;
  }

  /** Moves each toll towards its set being left twice. Returns the arcs visited. */
  stepTolls(live: PricedArcs, size: number): number {
    return this.cuts.reduce((visited, cut, index) => {
      let logExits = NOTHING;
      for (const arc of this.exits[index]) logExits = logSum(logExits, live.logShare[arc]);
      for (const v of cut.within) logExits = logSum(logExits, live.logEndShare[this.indexOf[v]]);
      this.reward(cut.within, this.exits[index], live, nudge(cut, size * clipped(Math.LN2 - logExits)));
      return visited + this.exits[index].length;
    }, 0);
  }

  private exitsOf({ first, head }: PricedArcs, within: ReadonlySet<number>): number[] {
    const exits: number[] = [];
    const isInside = new Uint8Array(this.indexOf.length);
    for (const v of within) isInside[v] = 1;
    for (const v of within) {
      const corner = this.indexOf[v];
      for (let arc = first[corner]; arc < first[corner + 1]; arc++) if (!isInside[head[arc]]) exits.push(arc);
    }
    return exits;
  }

  private reward(within: ReadonlySet<number>, exits: readonly number[], arcs: PricedArcs, amount: number): void {
    for (const arc of exits) arcs.surcharge[arc] -= amount;
    for (const v of within) this.ofEnd[this.indexOf[v]] -= amount;
  }
}
