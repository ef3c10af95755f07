// Selects the corners: the points with the fewest pairs of neighbours that form a wide enough angle. Each SAT variable
// states that a corner is joined to another point, or, if that point is the corner itself, that it is an end.
import type { Turns } from './turns.js';

export class Corners {
  /** The corners' vertices, the most constrained first. */
  readonly vertices: number[];
  /** For each vertex, its rank among all vertices, where 0 is the most constrained. */
  readonly rankOf: Int32Array;
  private readonly n: number;

  constructor(turns: Turns, count: number) {
    const { n, points } = turns.directions;
    const pairs = points.map((_, v) => turns.countWidePairs(v));
    const narrowestFirst = [...points.keys()].sort((a, b) => pairs[a] - pairs[b]);
    this.n = n;
    this.rankOf = new Int32Array(n);
    narrowestFirst.forEach((v, rank) => {
      this.rankOf[v] = rank;
    });
    this.vertices = narrowestFirst.slice(0, count);
  }

  get variableCount(): number {
    return this.vertices.length * this.n;
  }

  has(v: number): boolean {
    return this.rankOf[v] < this.vertices.length;
  }

  /** The variable for "v and w are joined". One of the two must be a corner. */
  variable(v: number, w: number): number {
    const { rankOf, n } = this;
    return rankOf[v] < rankOf[w] ? rankOf[v] * n + w : rankOf[w] * n + v;
  }

  /** Returns the more constrained of the variable's two vertices, which is always a corner. */
  cornerOf(variable: number): number {
    return this.vertices[Math.floor(variable / this.n)];
  }

  otherOf(variable: number): number {
    return variable % this.n;
  }
}
