// "There is a route whose cosines are all under a limit", stated for the clause learner. There is a variable for each
// edge, and one for each vertex being an end. Edges that meet too sharply, third edges, third ends and cycles are
// forbidden as they arise; `needOf` says what a vertex still lacks.
import { cosineAt, degreesFromCosine } from '../../task/angle.js';
import {
  DIRECTION_ERROR,
  FULL_CIRCLE,
  HALF_CIRCLE,
  turnBetween,
  turnOfAngle,
  type Directions,
} from '../geometry/directions.js';
import { squaredDistance } from '../geometry/distance.js';
import { PROOFS } from '../tuning.js';
import { ClauseLearner, no, yes, type Clause, type Theory } from './clause-learner.js';
import { wideCosine } from './simple-bound.js';

/** Both a turn and the limit are rounded. */
const DOUBT = 2 * DIRECTION_ERROR;

const edge = (v: number, w: number) => (v < w ? (w * (w + 1)) / 2 + v : (v * (v + 1)) / 2 + w);
const end = (v: number) => edge(v, v);

function verticesOf(variable: number): [number, number] {
  const larger = Math.floor((Math.sqrt(8 * variable + 1) - 1) / 2);
  return [variable - edge(0, larger), larger];
}

export class RouteTheory implements Theory {
  readonly learner: ClauseLearner;
  readonly neighbours: number[][];
  private readonly ends: number[] = [];
  /** By vertex: how much it has had to do with conflicts. The narrowest corners start highest. */
  private readonly activity: Float64Array;
  private readonly limitTurn: number;
  private readonly pairable = new Map<number, number[]>();

  constructor(
    private readonly directions: Directions,
    private readonly limitCosine: number,
  ) {
    const { n, points } = directions;
    this.learner = new ClauseLearner(edge(0, n), this);
    this.neighbours = points.map(() => []);
    this.activity = Float64Array.from(points, (_, v) => PROOFS.CORNER_ACTIVITY * Math.sqrt(1 + wideCosine(points, v)));
    this.limitTurn = turnOfAngle(degreesFromCosine(limitCosine));
  }

  /** The most active vertex that lacks an edge, or −1 when the route is whole. */
  neediest(): number {
    let chosen = -1;
    for (let v = 0; v < this.directions.n; v++) {
      const wanted = this.ends.includes(v) ? 1 : 2;
      if (this.neighbours[v].length < wanted && (chosen < 0 || this.activity[v] > this.activity[chosen])) chosen = v;
    }
    return chosen;
  }

  /** A clause that every route satisfies and the present choices do not yet, with its options nearest first. */
  needOf(v: number): { key: number; clause: Clause } {
    const { n, points } = this.directions;
    const others = this.directions.othersOf(v);
    const distance = (w: number) => squaredDistance(points[v], points[w]);
    const edgesTo = (vertices: Iterable<number>) =>
      [...vertices].sort((a, b) => distance(a) - distance(b)).map((w) => yes(edge(v, w)));
    this.learner.work += n;

    if (this.ends.includes(v)) return { key: -1 - v, clause: edgesTo(others) };
    if (this.neighbours[v].length === 1) {
      const [a] = this.neighbours[v];
      return {
        key: v * n + a,
        clause: [no(edge(v, a)), ...edgesTo(others.filter((b) => this.fits(v, a, b))), yes(end(v))],
      };
    }
    const pairable = this.pairable.get(v) ?? edgesTo(this.mayPairUp(v, others));
    this.pairable.set(v, pairable);
    return { key: v * n + v, clause: [...pairable, yes(end(v))] };
  }

  onTrue(variable: number): Clause | null {
    const [v, w] = verticesOf(variable);
    if (v === w) return this.ends.push(v) === 2 ? this.forbidFurtherEnds() : null;
    this.neighbours[v].push(w);
    this.neighbours[w].push(v);
    return this.forbidMisfits(v, w) ?? this.forbidMisfits(w, v) ?? this.cycleThrough(v, w);
  }

  onUndo(variable: number): void {
    const [v, w] = verticesOf(variable);
    if (v === w) return void this.ends.pop();
    this.neighbours[v].pop();
    this.neighbours[w].pop();
  }

  onConflictInvolves(variable: number): void {
    for (const v of verticesOf(variable)) this.activity[v]++;
  }

  /** At least all of `others`, which are sorted by direction, that fit with some other at v. */
  private mayPairUp(v: number, others: Uint16Array): Uint16Array {
    const { n, table } = this.directions;
    const unwrapped = (k: number) => table[v * n + others[k % others.length]] + (k < others.length ? 0 : FULL_CIRCLE);
    let opposite = 1;
    return others.filter((_, k) => {
      while (unwrapped(opposite) < unwrapped(k) + HALF_CIRCLE) opposite++;
      const leastTurn = Math.min(
        turnBetween(unwrapped(k), unwrapped(opposite)),
        turnBetween(unwrapped(k), unwrapped(opposite - 1)),
      );
      return leastTurn <= this.limitTurn + DOUBT;
    });
  }

  /** Rounded directions settle only the clear cases, and the grader's cosine the rest. */
  private fits(v: number, a: number, b: number): boolean {
    const { n, table, points } = this.directions;
    const turn = turnBetween(table[v * n + a], table[v * n + b]);
    if (Math.abs(turn - this.limitTurn) > DOUBT) return turn < this.limitTurn;
    return a !== b && cosineAt(points[v], points[a], points[b]) < this.limitCosine;
  }

  private forbidFurtherEnds(): Clause | null {
    const reason = this.ends.map((v) => no(end(v)));
    for (let v = 0; v < this.directions.n; v++) {
      const conflict = this.ends.includes(v) ? null : this.learner.imply(no(end(v)), reason);
      if (conflict) return conflict;
    }
    return null;
  }

  /** The edge from v to `a` has just been chosen. */
  private forbidMisfits(v: number, a: number): Clause | null {
    const chosen = this.neighbours[v];
    const other = chosen[0];
    const becauseOfThis = [no(edge(v, a))];
    const becauseOfBoth = chosen.map((w) => no(edge(v, w)));
    for (let b = 0; b < this.directions.n; b++) {
      if (b === v || b === a || b === other) continue;
      const fits = this.fits(v, a, b);
      if (fits && chosen.length < 2) continue;
      const conflict = this.learner.imply(no(edge(v, b)), fits ? becauseOfBoth : becauseOfThis);
      if (conflict) return conflict;
    }
    return null;
  }

  private cycleThrough(start: number, second: number): Clause | null {
    const notAllOfThem = [no(edge(start, second))];
    for (let [from, v] = [start, second]; v !== start;) {
      if (this.neighbours[v].length < 2) return null;
      [from, v] = [v, this.neighbours[v][0] ^ this.neighbours[v][1] ^ from];
      notAllOfThem.push(no(edge(from, v)));
    }
    return notAllOfThem;
  }
}
