// Connects the SAT solver to the geometry of a route. When the solver makes an edge true, this class forbids the edges
// that would make a sharp turn, a third edge at a point, or a third end. It also proposes the edges to branch on.
//
// Nothing here is undone when the solver backtracks. Each vertex only remembers the two vertices that it was last
// joined to, and asks the solver whether those edges are still true.
import type { Random } from '../../search/random.js';
import { NONE } from '../sat/literal.js';
import { SatSolver, type Problem } from '../sat/sat-solver.js';
import type { Corners } from './corners.js';
import type { Turns } from './turns.js';

/** The branching heuristic: which of the possible edges the solver tries first. */
export interface BranchingHeuristic {
  random: Random;
  /** Index v · n + w holds a priority from 0 to 1 for the edge from v to w. Higher ones tend to be tried first. */
  priorities?: Float32Array;
}

/** This is far below any real priority, so a point's rank only breaks ties between edges of priority 0. */
const PRIORITY_PER_RANK = 1e-7;

export class Joins implements Problem {
  readonly solver: SatSolver;
  /** For each active corner, by rank: it must be joined to one of these vertices, unless it is an end of the route. */
  readonly needs: number[][] = [];
  /** Indexes 2v and 2v + 1 hold the vertices that v was last joined to. Each is valid only while its edge is true. */
  private readonly lastJoined: Int32Array;
  /**
   * For each vertex, the neighbours whose edges occur in a clause or have been chosen. To save time, only these edges
   * are forbidden when they conflict with a new edge.
   */
  private readonly tracked: number[][];
  private readonly isTracked: Uint8Array;
  private readonly allVertices: number[];

  constructor(
    private readonly turns: Turns,
    private readonly corners: Corners,
    private readonly heuristic: BranchingHeuristic,
  ) {
    const { n, points } = turns.directions;
    this.solver = new SatSolver(corners.variableCount, this);
    this.lastJoined = new Int32Array(2 * n).fill(NONE);
    this.tracked = points.map(() => []);
    this.isTracked = new Uint8Array(corners.variableCount);
    this.allVertices = [...points.keys()];
  }

  /** Returns the at most two vertices that v is currently joined to. An end of the route is joined to itself. */
  of(v: number): number[] {
    return [this.joinedAt(v, 0), this.joinedAt(v, 1)].filter((w) => w !== NONE);
  }

  track(variable: number): void {
    if (this.isTracked[variable]) return;
    const v = this.corners.cornerOf(variable);
    const w = this.corners.otherOf(variable);
    this.isTracked[variable] = 1;
    this.tracked[v].push(w);
    if (w !== v) this.tracked[w].push(v);
  }

  onTrue(variable: number): void {
    const v = this.corners.cornerOf(variable);
    const w = this.corners.otherOf(variable);
    this.track(variable);
    this.join(v, w, variable);
    if (v === w) this.limitEnds(variable);
    else this.join(w, v, variable);
  }

  /** Proposes an edge for the most constrained corner that still lacks an edge and can take one. */
  propose(): number {
    for (let rank = 0; rank < this.needs.length; rank++) {
      const v = this.corners.vertices[rank];
      const first = this.joinedAt(v, 0);
      const second = this.joinedAt(v, 1);
      if (first !== NONE && second !== NONE) continue;
      const isUntouched = first === NONE && second === NONE;
      const edge = this.chooseEdge(v, isUntouched ? this.needs[rank] : this.allVertices);
      if (edge !== NONE) return edge;
    }
    return NONE;
  }

  private joinedAt(v: number, place: number): number {
    const w = this.lastJoined[2 * v + place];
    return w !== NONE && this.solver.isTrue(this.corners.variable(v, w)) ? w : NONE;
  }

  /** Whether the turn a–v–b is too sharp. If a or b equals v, then v is an end of the route, and has no turn. */
  private isSharp(v: number, a: number, b: number): boolean {
    return a !== v && b !== v && !this.turns.isWide(v, a, b);
  }

  private hasRoom(v: number, w: number): boolean {
    const first = this.joinedAt(v, 0);
    const second = this.joinedAt(v, 1);
    if (first === NONE) return second === NONE || !this.isSharp(v, second, w);
    return second === NONE && !this.isSharp(v, first, w);
  }

  /** Records the edge v–w, and forbids the edges at v that turn sharply from it, or all others once v has two. */
  private join(v: number, w: number, variable: number): void {
    const { corners, solver } = this;
    const [other = NONE, third = NONE] = this.of(v).filter((u) => u !== w);
    const otherVariable = other === NONE ? NONE : corners.variable(v, other);
    if (third !== NONE) return solver.forbid(corners.variable(v, third), variable, otherVariable);
    this.lastJoined[2 * v] = w;
    this.lastJoined[2 * v + 1] = other;

    const tracked = this.tracked[v];
    solver.work += tracked.length >> 2;
    for (let at = 0; at < tracked.length; at++) {
      const u = tracked[at];
      if (u === w) continue;
      if (this.isSharp(v, w, u)) solver.forbid(corners.variable(v, u), variable);
      else if (other !== NONE && u !== other) solver.forbid(corners.variable(v, u), variable, otherVariable);
    }
  }

  private limitEnds(variable: number): void {
    const { corners, solver } = this;
    const ends = corners.vertices.map((v) => corners.variable(v, v)).filter((end) => end !== variable);
    const second = ends.find((end) => solver.isTrue(end));
    if (second === undefined) return;
    for (const end of ends) {
      if (end !== second) solver.forbid(end, variable, second);
    }
  }

  /** Prefers an edge that v had before backtracking, then a high priority, then a less constrained neighbour. */
  private chooseEdge(v: number, candidates: readonly number[]): number {
    const { corners, solver } = this;
    const { random, priorities } = this.heuristic;
    const isPossible = (w: number) =>
      w !== v && solver.isOpen(corners.variable(v, w)) && this.hasRoom(v, w) && this.hasRoom(w, v);
    solver.work += this.tracked[v].length >> 3;
    const before = this.tracked[v].find((w) => solver.wasTrue(corners.variable(v, w)) && isPossible(w));
    if (before !== undefined) return corners.variable(v, before);

    const row = v * this.allVertices.length;
    let best = NONE;
    let bestScore = -1;
    solver.work += candidates.length >> 2;
    for (let at = 0; at < candidates.length; at++) {
      const w = candidates[at];
      const score = ((priorities ? priorities[row + w] : 0) + PRIORITY_PER_RANK * corners.rankOf[w]) * random.unit();
      if (score <= bestScore || !isPossible(w)) continue;
      best = w;
      bestScore = score;
    }
    return best === NONE ? NONE : corners.variable(v, best);
  }
}
