// The statements that are taken to be true so far, and what they rule out.
import { cosineAt } from '../../../task/angle.js';
import type { Point } from '../../../task/instance.js';
import { statement, verticesOf } from '../clause-certificate.js';

/** Why a literal is false. `because` are the true literals that say so. */
export type Objection = { literal: number; because: number[] } & (
  | { kind: 'denied' }
  | { kind: 'three ends' }
  /** The point has both its edges already, or is an end with its one edge. */
  | { kind: 'three edges'; at: number }
  /** The literal joins `at` to `to`. */
  | { kind: 'sharp turn'; from: number; at: number; to: number }
);

/** `Reason` is whatever made a literal true. */
export class Assignment<Reason> {
  private readonly reasons = new Map<number, Reason>();
  /** By vertex: what it is joined to. An end is joined to itself. */
  private readonly joined: number[][];
  private readonly ends: number[] = [];
  private readonly trail: number[] = [];

  /** A turn is sharp when its cosine is at least `limit`. */
  constructor(
    private readonly points: readonly Point[],
    private readonly limit: number,
  ) {
    this.joined = points.map(() => []);
  }

  get size(): number {
    return this.trail.length;
  }

  /** Undefined unless the literal is true. */
  reasonFor(literal: number): Reason | undefined {
    return this.reasons.get(literal);
  }

  /** Null unless the literal, which must not be true, is false. A clash comes first, since it needs no step of its own. */
  objectionTo(literal: number): Objection | null {
    const clash = literal > 0 ? this.clashWith(literal) : null;
    return clash ?? (this.reasons.has(-literal) ? { kind: 'denied', literal, because: [-literal] } : null);
  }

  /** The literal must be neither true nor false. */
  add(literal: number, reason: Reason): void {
    this.reasons.set(literal, reason);
    this.trail.push(literal);
    if (literal < 0) return;
    const [v, w] = verticesOf(this.points.length, literal);
    this.joined[v].push(w);
    if (v === w) this.ends.push(literal);
    else this.joined[w].push(v);
  }

  /** Takes back all but the first `size` literals. */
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
