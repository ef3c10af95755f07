// The check behind the bound by clauses. It trusts nothing that it is given, and decides turns by the grader's cosines.
// Tested against brute force, and on damaged certificates.
//
// Suppose that a route has all its cosines under the limit. A statement says "v and w are joined" or "v is an end", and a
// clause says that one of its statements, or their denials, is true. Each line of a certificate is a clause that is true of
// the route: either a fact, which is written out here, or one that follows from earlier lines by unit propagation.
// The last line is the empty clause, which is never true. So there is no such route.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

type Clause = readonly number[];

export type Fact =
  /** If v is joined to w, then it is an end, or is also joined to a point that makes a wide turn with w. */
  | { kind: 'partner'; v: number; w: number }
  /** No wide turn at v does without all of `needed`. So v is an end, or is joined to one of them. */
  | { kind: 'needs'; v: number; needed: readonly number[] }
  /** Some edge leaves a set that is not all the points. It cannot start at a member that is joined to both of `busyWith`. */
  | { kind: 'exit'; members: readonly { v: number; busyWith?: readonly [number, number] }[] };

/** `premises` are earlier lines, counted from 0. */
export type Line = Fact | { kind: 'learnt'; literals: readonly number[]; premises: readonly number[] };

/** "v and w are joined", or "v is an end" if they are the same. Its denial is the negative number. */
export function statement(n: number, v: number, w: number): number {
  return 1 + Math.min(v, w) * n + Math.max(v, w);
}

/** The v and w of a statement or its denial. */
export function verticesOf(n: number, literal: number): [number, number] {
  const index = Math.abs(literal) - 1;
  return [Math.floor(index / n), index % n];
}

/** A certificate that has passed the check, with each line as a clause. */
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

  /** Whether the route may go from a through v to b. Where a point repeats, the cosine is 1 or NaN, so it may not. */
  isWide(v: number, a: number, b: number): boolean {
    return cosineAt(this.points[v], this.points[a], this.points[b]) < this.limit;
  }

  isLiteral(literal: number): boolean {
    if (!Number.isInteger(literal)) return false;
    const [v, w] = verticesOf(this.n, literal);
    return this.isVertex(v) && this.isVertex(w) && v <= w;
  }
}

/** What is known of the route, under some assumptions. */
class Knowledge {
  private readonly known = new Set<number>();
  /** By vertex: what it is joined to. An end is joined to itself, which takes the place of its second edge. */
  private readonly joined = new Map<number, number[]>();
  private ends = 0;

  constructor(private readonly geometry: Geometry) {}

  /** A statement is also false if it would make a third end, a third edge at a point, or a sharp turn. */
  isFalse(literal: number): boolean {
    if (this.known.has(-literal)) return true;
    if (literal < 0 || this.known.has(literal)) return false;
    const [v, w] = verticesOf(this.geometry.n, literal);
    if (v === w && this.ends === 2) return true;
    return !this.hasRoom(v, w) || !this.hasRoom(w, v);
  }

  /** The literal must not be false. */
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

/** Assumes that all the clause's literals are false, and looks for a premise that then has only false ones. */
function follows(geometry: Geometry, clause: Clause, premises: readonly Clause[]): boolean {
  const knowledge = new Knowledge(geometry);
  for (const literal of clause) {
    if (knowledge.isFalse(-literal)) return true;
    knowledge.add(-literal);
  }
  // The premises come in the order in which they are needed.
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

/** Null unless the line is true of the route, given that the `earlier` clauses are. */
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

/** The lines as clauses, each true of every route that has all its cosines under `limit`. Null if a line is not shown to be. */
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

/** Null unless the certificate shows that no route has all its cosines under `limit`. */
export function refutationOf(points: readonly Point[], limit: number, lines: readonly Line[]): Refutation | null {
  if (Number.isNaN(limit)) return null;
  const clauses = clausesOf(points, limit, lines);
  return clauses?.at(-1)?.length === 0 ? { limit, lines, clauses } : null;
}
