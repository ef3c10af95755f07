// Verifies a SAT proof of an upper bound on Z. It trusts no part of the certificate, and judges angles by the grader's
// own cosines. Tested against brute force, and on damaged certificates.
//
// Suppose that a route has only "wide" angles, whose cosines are below the limit. A variable states "v and w are
// joined" or "v is an end". Each line of a certificate is a clause that this route must satisfy: either a geometric
// fact, which this file turns into a clause itself, or a clause that follows from earlier lines by unit propagation.
// The last line is the empty clause, which nothing satisfies. So there is no such route.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

type Clause = readonly number[];

export type Fact =
  /** If v is joined to w, then v is an end, or is also joined to a point that forms a wide angle with w at v. */
  | { kind: 'partner'; v: number; w: number }
  /** Every wide angle at v uses a point of `needed`. So v is an end, or is joined to one of those points. */
  | { kind: 'needs'; v: number; needed: readonly number[] }
  /** A route has an edge out of any proper subset, but not from a member joined to both its `busyWith` points. */
  | { kind: 'exit'; members: readonly { v: number; busyWith?: readonly [number, number] }[] };

/** A line of a certificate. `premises` holds the 0-based indexes of the earlier lines that imply a learnt clause. */
export type Line = Fact | { kind: 'learnt'; literals: readonly number[]; premises: readonly number[] };

/** Returns the literal for "v and w are joined", or for "v is an end" if v = w. Its negation is the negative number. */
export function statement(n: number, v: number, w: number): number {
  return 1 + Math.min(v, w) * n + Math.max(v, w);
}

/** The inverse of `statement`: returns the vertices v and w of a positive or negative literal. */
export function verticesOf(n: number, literal: number): [number, number] {
  const index = Math.abs(literal) - 1;
  return [Math.floor(index / n), index % n];
}

/** A verified certificate. `clauses[i]` is the clause that `lines[i]` stands for. */
export interface Refutation {
  limit: number;
  lines: readonly Line[];
  clauses: readonly Clause[];
}

class Geometry {
  readonly n: number;
  readonly vertices: number[];

  constructor(
    private readonly points: readonly Point[],
    private readonly limit: number,
  ) {
    this.n = points.length;
    this.vertices = [...points.keys()];
  }

  isVertex(v: number): boolean {
    return Number.isInteger(v) && v >= 0 && v < this.n;
  }

  /** Whether the angle a–v–b is allowed. If two of the vertices are equal, the cosine is 1 or NaN, so it is not. */
  isWide(v: number, a: number, b: number): boolean {
    return cosineAt(this.points[v], this.points[a], this.points[b]) < this.limit;
  }

  isLiteral(literal: number): boolean {
    if (!Number.isInteger(literal)) return false;
    const [v, w] = verticesOf(this.n, literal);
    return this.isVertex(v) && this.isVertex(w) && v <= w;
  }
}

/** A partial truth assignment that also applies the geometric rules of a route. */
class PartialAssignment {
  private readonly known = new Set<number>();
  /** For each vertex, its known neighbours. An end is listed as its own neighbour, in place of a second edge. */
  private readonly joined = new Map<number, number[]>();
  private ends = 0;

  constructor(private readonly geometry: Geometry) {}

  /** Besides a negated literal, one that would make a third end, a third edge or a sharp turn also counts as false. */
  isFalse(literal: number): boolean {
    if (this.known.has(-literal)) return true;
    if (literal < 0 || this.known.has(literal)) return false;
    const [v, w] = verticesOf(this.geometry.n, literal);
    if (v === w && this.ends === 2) return true;
    return !this.hasRoom(v, w) || !this.hasRoom(w, v);
  }

  /** Makes a literal true. The literal must not be false already. */
  add(literal: number): void {
    if (this.known.has(literal)) return;
    this.known.add(literal);
    if (literal < 0) return;
    const [v, w] = verticesOf(this.geometry.n, literal);
    this.joined.set(v, [...this.joinedTo(v), w]);
    if (v === w) this.ends++;
    else this.joined.set(w, [...this.joinedTo(w), v]);
  }

  private joinedTo(v: number): number[] {
    return this.joined.get(v) ?? [];
  }

  private hasRoom(v: number, w: number): boolean {
    const joined = this.joinedTo(v);
    if (joined.length !== 1) return joined.length === 0;
    const isEnd = w === v || joined[0] === v;
    return isEnd || this.geometry.isWide(v, joined[0], w);
  }
}

/** Checks a clause by reverse unit propagation: assuming its negation must make one of the premises false. */
function follows(geometry: Geometry, clause: Clause, premises: readonly Clause[]): boolean {
  const knowledge = new PartialAssignment(geometry);
  for (const literal of clause) {
    if (knowledge.isFalse(-literal)) return true;
    knowledge.add(-literal);
  }
  // A single pass suffices, because the certificate lists the premises in propagation order.
  for (const premise of premises) {
    const possible = premise.filter((literal) => !knowledge.isFalse(literal));
    if (possible.length === 0) return true;
    if (possible.length === 1) knowledge.add(possible[0]);
  }
  return false;
}

function partnerClause(geometry: Geometry, { v, w }: Line & { kind: 'partner' }): number[] | null {
  const { n, vertices } = geometry;
  if (!geometry.isVertex(v) || !geometry.isVertex(w) || v === w) return null;
  const partners = vertices.filter((u) => geometry.isWide(v, w, u));
  return [-statement(n, v, w), statement(n, v, v), ...partners.map((u) => statement(n, v, u))];
}

function needsClause(geometry: Geometry, { v, needed }: Line & { kind: 'needs' }): number[] | null {
  const { n, vertices } = geometry;
  if (!geometry.isVertex(v)) return null;
  const isNeeded = new Set(needed);
  const others = vertices.filter((u) => !isNeeded.has(u));
  for (let first = 0; first < others.length; first++) {
    for (let second = 0; second < first; second++) {
      if (geometry.isWide(v, others[first], others[second])) return null;
    }
  }
  const choices = vertices.filter((u) => u === v || isNeeded.has(u));
  return choices.map((u) => statement(n, v, u));
}

function exitClause(geometry: Geometry, { members }: Line & { kind: 'exit' }): number[] | null {
  const { n, vertices } = geometry;
  const inside = new Set(members.map(({ v }) => v));
  const outside = vertices.filter((u) => !inside.has(u));
  if (!members.every(({ v }) => geometry.isVertex(v)) || inside.size === 0 || outside.length === 0) return null;
  const literals = new Set<number>();
  for (const { v, busyWith } of members) {
    if (busyWith === undefined) {
      for (const u of outside) literals.add(statement(n, v, u));
      continue;
    }
    const [a, b] = busyWith;
    if (a === b || !inside.has(a) || !inside.has(b)) return null;
    literals.add(-statement(n, v, a));
    literals.add(-statement(n, v, b));
  }
  return [...literals];
}

/** Returns the line's clause if it is a valid fact or follows from the `earlier` clauses, and otherwise null. */
function clauseOf(geometry: Geometry, line: Line, earlier: readonly Clause[]): Clause | null {
  if (line.kind === 'partner') return partnerClause(geometry, line);
  if (line.kind === 'needs') return needsClause(geometry, line);
  if (line.kind === 'exit') return exitClause(geometry, line);
  const isEarlier = (premise: number) => Number.isInteger(premise) && premise >= 0 && premise < earlier.length;
  const isWellFormed =
    [...line.premises].every(isEarlier) && [...line.literals].every((one) => geometry.isLiteral(one));
  const premises = line.premises.map((premise) => earlier[premise]);
  return isWellFormed && follows(geometry, line.literals, premises) ? line.literals : null;
}

/** Converts the lines to clauses that hold for any route with all cosines below `limit`. Null if a line is invalid. */
export function clausesOf(points: readonly Point[], limit: number, lines: readonly Line[]): Clause[] | null {
  const geometry = new Geometry(points, limit);
  const clauses: Clause[] = [];
  for (const line of lines) {
    const clause = clauseOf(geometry, line, clauses);
    if (clause === null) return null;
    clauses.push(clause);
  }
  return clauses;
}

/** Returns the verified certificate if it proves that no route has all its cosines below `limit`, and else null. */
export function refutationOf(points: readonly Point[], limit: number, lines: readonly Line[]): Refutation | null {
  if (Number.isNaN(limit)) return null;
  const clauses = clausesOf(points, limit, lines);
  return clauses?.at(-1)?.length === 0 ? { limit, lines, clauses } : null;
}
