// Asks whether the corners can all turn with cosines under a limit. It starts with a few, and takes twice as many each time
// that they can. If they cannot, there is no route; that counts once clause-certificate.ts has accepted it.
import type { Directions } from '../../geometry/directions.js';
import type { Order } from '../../geometry/order.js';
import { statement, type Fact, type Line } from '../clause-certificate.js';
import { fails, holds, isPositive, negated, variableOf } from '../sat/literal.js';
import type { SatResult, SatSolver } from '../sat/sat-solver.js';
import { Corners } from './corners.js';
import { Joins, type BranchingHeuristic } from './joins.js';
import { Turns, type Neighbour } from './turns.js';

const FIRST_ACTIVE_CORNERS = 16;
/** An edge with more partners than this is unlikely to lose them all, so its clause is added only if it does. */
const FEW_PARTNERS = 32;
/** The search gives up when its clauses take more numbers than this. Each number takes 4 bytes. */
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
    // Ranking the corners counts as work too.
    this.solver.work += this.n ** 2 / 4;
  }

  get work(): number {
    return this.solver.work;
  }

  get isOutOfRoom(): boolean {
    return this.solver.size > MAX_STORED_NUMBERS;
  }

  /** Goes on for about so much work. */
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

  /** The route that a satisfied search has found. Null unless all points are corners. A closed tour is cut anywhere. */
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

  /** The proof of a search that has ended as refuted. */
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
    // An angle that equals the limit is counted among the partners at first, and would only lengthen the proof.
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

  /** Most facts never matter, so each is written down only once a solution has broken it. */
  private brokenFacts(): Fact[] {
    const { joins, corners } = this;
    const lacking = corners.vertices.slice(0, joins.needs.length).filter((v) => joins.of(v).length < 2);
    const stuck = lacking.map((v): Fact => {
      const [w] = joins.of(v);
      return w === v ? { kind: 'exit', members: [{ v }] } : { kind: 'partner', v, w };
    });
    // A point that is no corner lacks variables for most of its edges, so it is known by the two that it has.
    const memberOf = (v: number) => (corners.has(v) ? { v } : { v, busyWith: joins.of(v) as [number, number] });
    const closed = this.closedPieces().map((piece): Fact => ({ kind: 'exit', members: piece.map(memberOf) }));
    return [...stuck, ...closed];
  }

  /** The pieces of the solution that are not all the points, and have no edge to spare. */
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
