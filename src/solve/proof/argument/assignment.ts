// Tracks the literals that a readable proof has established so far, and which other literals they make false.
import { cosineAt } from '../../../task/angle.js';
import type { Point } from '../../../task/instance.js';
import { statement, verticesOf } from '../clause-certificate.js';

/** The reason why a literal is false. `because` lists the true literals that contradict it. */
export type Objection = { literal: number; because: number[] } & (
  | { kind: 'denied' }
  | { kind: 'three ends' }
  /** The vertex `at` already has two edges, or is an end of the route and already has its one edge. */
  | { kind: 'three edges'; at: number }
  /** The literal's edge from `at` to `to` would make too sharp a turn with the existing edge from `from`. */
  | { kind: 'sharp turn'; from: number; at: number; to: number }
);

/** A partial truth assignment, which stores a `Reason` for each true literal. */
export class Assignment<Reason> {
  private readonly reasons = new Map<number, Reason>();
  /** For each vertex, its known neighbours on the route. An end of the route is listed as its own neighbour. */
  private readonly joined: number[][];
  private readonly ends: number[] = [];
  private readonly trail: number[] = [];

  /** A turn counts as too sharp when its cosine is at least `limit`. */
  constructor(
    private readonly points: readonly Point[],
    private readonly limit: number,
  ) {
    this.joined = points.map(() => []);
  }

  get size(): number {
    return this.trail.length;
  }

  /** Returns the reason why the literal is true, or undefined if it is not true. */
  reasonFor(literal: number): Reason | undefined {
    return this.reasons.get(literal);
  }

  /** Returns why a literal is false, or null. It must not be true. Geometric reasons come first, to save a step. */
  objectionTo(literal: number): Objection | null {
    const clash = literal > 0 ? this.clashWith(literal) : null;
    return clash ?? (this.reasons.has(-literal) ? { kind: 'denied', literal, because: [-literal] } : null);
  }

  /** Makes a literal true. The literal must be unassigned. */
  add(literal: number, reason: Reason): void {
    this.reasons.set(literal, reason);
    this.trail.push(literal);
    if (literal < 0) return;
    const [v, w] = verticesOf(this.points.length, literal);
    this.joined[v].push(w);
    if (v === w) this.ends.push(literal);
    else this.joined[w].push(v);
  }

  /** Unassigns all but the first `size` literals. */
  backtrackTo(size: number): void {
    for (const literal of this.trail.splice(size).reverse()) {
      this.reasons.delete(literal);
      if (literal < 0) continue;
      const [v, w] = verticesOf(this.points.length, literal);
      this.joined[v].pop();
      if (v === w) this.ends.pop();
      else this.joined[w].pop();
    }
  }

  private clashWith(literal: number): Objection | null {
    const [v, w] = verticesOf(this.points.length, literal);
    if (v === w && this.ends.length === 2) return { kind: 'three ends', literal, because: [...this.ends] };
    return this.clashAt(v, w, literal) ?? this.clashAt(w, v, literal);
  }

  private clashAt(at: number, to: number, literal: number): Objection | null {
    const { points } = this;
    const because = this.joined[at].map((other) => statement(points.length, at, other));
    if (because.length === 2) return { kind: 'three edges', literal, because, at };
    const [from] = this.joined[at];
    const isTurn = because.length === 1 && from !== at && to !== at;
    const isSharp = isTurn && cosineAt(points[at], points[from], points[to]) >= this.limit;
    return isSharp ? { kind: 'sharp turn', literal, because, from, at, to } : null;
  }
}
