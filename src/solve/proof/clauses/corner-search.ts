// Asks a SAT solver whether the corners (the most constrained points) can all have cosines below a limit. It doubles
// the number of corners while the answer is yes. A no proves that no route exists, once clause-certificate.ts verifies
// it.
import type { Directions } from '../../geometry/directions.js';
import type { Order } from '../../geometry/order.js';
import { statement, type Fact, type Line } from '../clause-certificate.js';
import { fails, holds, isPositive, negated, variableOf } from '../sat/literal.js';
import type { SatResult, SatSolver } from '../sat/sat-solver.js';
import { Corners } from './corners.js';
import { Joins, type BranchingHeuristic } from './joins.js';
import { Turns, type Neighbour } from './turns.js';

const FIRST_ACTIVE_CORNERS = 16;
/** A "partner" clause with more alternatives than this is rarely violated, so it is added only once it is violated. */
const FEW_PARTNERS = 32;
/** The search gives up when its clause store exceeds this many 4-byte integers. */
const MAX_STORED_NUMBERS = 12e6;

export class CornerSearch {
  readonly corners: Corners;
  readonly joins: Joins;
  private readonly n: number;
  private readonly turns: Turns;
  private readonly solver: SatSolver;
  /** The facts given to the SAT solver. A clause's tag is the index of its fact here. */
  private readonly facts: Fact[] = [];

  constructor(
    directions: Directions,
    readonly limit: number,
    cornerCount: number,
    heuristic: BranchingHeuristic,
  ) {
    this.n = directions.n;
    this.turns = new Turns(directions, limit);
    this.corners = new Corners(this.turns, cornerCount);
    this.joins = new Joins(this.turns, this.corners, heuristic);
    this.solver = this.joins.solver;
    // The time spent on ranking the corners is added to the solver's work counter.
    this.solver.work += this.n ** 2 / 4;
  }

  get work(): number {
    return this.solver.work;
  }

  get isOutOfRoom(): boolean {
    return this.solver.size > MAX_STORED_NUMBERS;
  }

  /** Continues the search for about `work` more units of work. */
  advance(work: number): SatResult {
    const workLimit = this.work + work;
    for (;;) {
      const result = this.solver.search(workLimit);
      if (result !== 'satisfied') return result;
      const broken = this.brokenFacts();
      for (const fact of broken) this.add(fact);
      if (broken.length > 0) continue;
      const active = this.joins.needs.length;
      const more = this.corners.vertices.slice(active, Math.max(FIRST_ACTIVE_CORNERS, 2 * active));
      if (more.length === 0) return result;
      for (const v of more) this.addClausesOf(v);
    }
  }

  /** Returns a satisfying solution as a route, or null unless all points are corners. A closed tour is cut anywhere. */
  route(): Order | null {
    const { joins, corners } = this;
    if (corners.vertices.length < this.n) return null;
    const visited = new Set([corners.vertices.find((v) => joins.of(v).includes(v)) ?? 0]);
    for (const v of visited) {
      const next = joins.of(v).find((w) => !visited.has(w));
      if (next !== undefined) visited.add(next);
    }
    return [...visited];
  }

  /** Returns the proof of unsatisfiability. Call it only after `advance` has returned 'refuted'. */
  certificate(): Line[] {
    const { n, corners } = this;
    const restated = (literal: number) => {
      const variable = variableOf(literal);
      const claim = statement(n, corners.cornerOf(variable), corners.otherOf(variable));
      return isPositive(literal) ? claim : -claim;
    };
    return this.solver.proof().map((line): Line => {
      if (!('tag' in line)) return { kind: 'learnt', literals: line.literals.map(restated), premises: line.premises };
      return this.facts[line.tag];
    });
  }

  private addClausesOf(v: number): void {
    // The rounded count of partners includes angles exactly at the limit. Dropping those edges shortens the proof.
    const hasPartner = ({ w, partners }: Neighbour) =>
      partners > FEW_PARTNERS || this.turns.partnersOf(v, w).length > 0;
    const neighbours = this.turns.neededAt(v).filter(hasPartner);
    const needed = neighbours.map(({ w }) => w);
    this.add({ kind: 'needs', v, needed });
    this.joins.needs.push(needed);
    this.solver.work += this.n;
    for (const { w, partners } of neighbours) {
      if (partners <= FEW_PARTNERS) this.add({ kind: 'partner', v, w });
    }
  }

  /** Returns the facts that the current solution violates. Facts are added lazily, because most are never needed. */
  private brokenFacts(): Fact[] {
    const { joins, corners } = this;
    const lacking = corners.vertices.slice(0, joins.needs.length).filter((v) => joins.of(v).length < 2);
    const stuck = lacking.map((v): Fact => {
      const [w] = joins.of(v);
      return w === v ? { kind: 'exit', members: [{ v }] } : { kind: 'partner', v, w };
    });
    // Most edges of a non-corner have no SAT variable, so the fact refers to the two edges that it has in this
    // solution.
    const memberOf = (v: number) => (corners.has(v) ? { v } : { v, busyWith: joins.of(v) as [number, number] });
    const closed = this.closedPieces().map((piece): Fact => ({ kind: 'exit', members: piece.map(memberOf) }));
    return [...stuck, ...closed];
  }

  /** Returns the solution's connected components that have no room for another edge, but do not contain all points. */
  private closedPieces(): number[][] {
    const unseen = new Set(this.corners.vertices);
    const closed: number[][] = [];
    for (const start of unseen) {
      const piece = new Set([start]);
      for (const v of piece) {
        unseen.delete(v);
        for (const w of this.joins.of(v)) piece.add(w);
      }
      const members = [...piece];
      if (members.length < this.n && members.every((v) => this.joins.of(v).length === 2)) closed.push(members);
    }
    return closed;
  }

  private add(fact: Fact): void {
    const clause = this.clauseOf(fact);
    for (const literal of clause) this.joins.track(variableOf(literal));
    this.solver.addClause(clause, this.facts.length);
    this.facts.push(fact);
  }

  private clauseOf(fact: Fact): number[] {
    const { corners, turns } = this;
    const joined = (v: number, others: readonly number[]) => others.map((w) => holds(corners.variable(v, w)));
    if (fact.kind === 'needs') return joined(fact.v, [fact.v, ...fact.needed]);
    if (fact.kind === 'partner') {
      const { v, w } = fact;
      this.solver.work += this.n >> 3;
      return [fails(corners.variable(v, w)), ...joined(v, [v, ...turns.partnersOf(v, w)])];
    }
    const inside = new Set(fact.members.map(({ v }) => v));
    const outside = [...turns.directions.points.keys()].filter((w) => !inside.has(w));
    return fact.members.flatMap(({ v, busyWith }) =>
      busyWith ? joined(v, busyWith).map(negated) : joined(v, outside),
    );
  }
}
