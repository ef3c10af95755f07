// A CDCL SAT solver, modelled on MiniSat (Eén and Sörensson, 2003). Tested against brute force. Besides clauses, a
// problem may have "clashes": two or three variables that cannot all be true. There are too many to store as clauses,
// so the problem reports them lazily.
import { ActivityHeap } from './activity-heap.js';
import { Analysis } from './analysis.js';
import { ClauseStore, HEADER, NEXT_WATCHER, SEARCH_FROM, SIZE, type ProofLine } from './clause-store.js';
import { fails, holds, isPositive, NONE, negated, variableOf } from './literal.js';
import { FALSE, Trail, TRUE, UNKNOWN } from './trail.js';

export interface Problem {
  /** Called when a variable becomes true. It must call `forbid` for each variable that can no longer be true. */
  onTrue(variable: number): void;
  /** Returns an unassigned variable to try as true, or NONE if setting them all false satisfies every input clause. */
  propose(): number;
}

export type SatResult = 'satisfied' | 'refuted' | 'unfinished';

const CONFLICTS_PER_RESTART = 100;

export class SatSolver {
  /** A rough count of the literals assigned and the clauses visited so far. */
  work = 0;
  conflicts = 0;
  private readonly trail: Trail;
  private readonly store = new ClauseStore();
  private readonly heap: ActivityHeap;
  private readonly analysis: Analysis;
  /** For each literal, the first clause in its watch list. */
  private readonly firstWatcher: Int32Array;
  /** For each variable, 1 if its most recent value was true (phase saving). */
  private readonly lastHeld: Uint8Array;
  private propagated = 0;
  private conflict: { literals: ArrayLike<number>; clause: number } | null = null;
  private emptyClause = NONE;

  constructor(
    variables: number,
    private readonly problem: Problem,
  ) {
    this.trail = new Trail(variables);
    this.heap = new ActivityHeap(variables);
    this.analysis = new Analysis(this.trail, this.store, this.heap);
    this.firstWatcher = new Int32Array(2 * variables).fill(NONE);
    this.lastHeld = new Uint8Array(variables);
  }

  /** The number of 32-bit integers that the clauses and their proofs occupy. */
  get size(): number {
    return this.store.used;
  }

  isTrue(variable: number): boolean {
    return this.trail.value[holds(variable)] === TRUE;
  }

  isOpen(variable: number): boolean {
    return this.trail.value[holds(variable)] === UNKNOWN;
  }

  wasTrue(variable: number): boolean {
    return this.lastHeld[variable] === 1;
  }

  /** Backtracks to level 0, and adds a clause of distinct variables. The proof refers to it by `tag` (at least 0). */
  addClause(literals: ArrayLike<number>, tag: number): void {
    this.backtrackTo(0);
    // Propagation restarts from the beginning, since the problem may report new clashes for this clause's variables.
    this.propagated = 0;
    this.work += literals.length >> 2;
    const clause = this.store.addGiven(literals, tag);
    const stored = this.store.literalsOf(clause);
    let usable = 0;
    for (let at = 0; at < stored.length && usable < 2; at++) {
      if (this.trail.value[stored[at]] === FALSE) continue;
      [stored[usable], stored[at]] = [stored[at], stored[usable]];
      usable++;
    }
    if (usable === 2) this.watch(clause);
    else if (usable === 0) this.conflict ??= { literals: [...stored], clause };
    else if (this.trail.value[stored[0]] === UNKNOWN) this.force(stored[0], clause);
  }

  /** Makes `variable` false, because it cannot be true together with `first` and `second`. Call it from `onTrue`. */
  forbid(variable: number, first: number, second = NONE): void {
    const value = this.trail.value[holds(variable)];
    if (value === UNKNOWN) this.trail.push(fails(variable), NONE, first, second);
    if (value !== TRUE || this.conflict) return;
    const clashing = second === NONE ? [variable, first] : [variable, first, second];
    this.conflict = { literals: clashing.map(fails), clause: NONE };
  }

  /** Resumes the search until it has an answer, or `work` reaches the limit. */
  search(workLimit: number): SatResult {
    while (this.emptyClause === NONE) {
      this.propagate();
      if (this.conflict) {
        this.learn(this.conflict.literals, this.conflict.clause);
        continue;
      }
      if (this.work >= workLimit) return 'unfinished';
      const decision = this.decide();
      if (decision === NONE) return 'satisfied';
      this.trail.levelStarts.push(this.trail.length);
      this.trail.push(decision, NONE);
    }
    return 'refuted';
  }

  /** Returns the proof, which ends in the empty clause. Call it only after `search` has returned 'refuted'. */
  proof(): ProofLine[] {
    return this.store.proofOf(this.emptyClause);
  }

  private decide(): number {
    let variable = this.heap.pop();
    while (variable !== NONE && !this.isOpen(variable)) variable = this.heap.pop();
    if (variable !== NONE) return this.wasTrue(variable) ? holds(variable) : fails(variable);
    const proposed = this.problem.propose();
    return proposed === NONE ? NONE : holds(proposed);
  }

  private propagate(): void {
    const { trail } = this;
    while (this.propagated < trail.length && !this.conflict) {
      const literal = trail.literals[this.propagated];
      this.propagated++;
      this.work++;
      if (isPositive(literal)) this.problem.onTrue(variableOf(literal));
      this.visitWatchers(negated(literal));
    }
  }

  /** Visits each clause that watches a newly false literal, to watch another literal or to propagate the clause. */
  private visitWatchers(falsified: number): void {
    const { firstWatcher } = this;
    const { value } = this.trail;
    let clause = firstWatcher[falsified];
    firstWatcher[falsified] = NONE;
    while (clause !== NONE) {
      const { data } = this.store;
      const side = data[clause + HEADER] === falsified ? 0 : 1;
      const next = data[clause + NEXT_WATCHER + side];
      const other = data[clause + HEADER + 1 - side];
      const isStuck = value[other] !== TRUE && !this.conflict && !this.rewatch(clause, side);
      const watched = data[clause + HEADER + side];
      data[clause + NEXT_WATCHER + side] = firstWatcher[watched];
      firstWatcher[watched] = clause;
      if (isStuck && value[other] === FALSE) this.conflict = { literals: this.store.literalsOf(clause), clause };
      else if (isStuck) this.force(other, clause);
      this.work++;
      clause = next;
    }
  }

  /** Swaps a non-false literal into the clause's watched position `side`. Returns false if there is none. */
  private rewatch(clause: number, side: number): boolean {
    const { data } = this.store;
    const { value } = this.trail;
    const size = data[clause + SIZE];
    const first = clause + HEADER;
    let at = data[clause + SEARCH_FROM];
    for (let tried = 2; tried < size; tried++) {
      const literal = data[first + at];
      if (value[literal] !== FALSE) {
        data[first + at] = data[first + side];
        data[first + side] = literal;
        data[clause + SEARCH_FROM] = at;
        this.work += tried >> 4;
        return true;
      }
      at = at + 1 < size ? at + 1 : 2;
    }
    this.work += size >> 4;
    return false;
  }

  /** Assigns an implied literal. At level 0 it is also stored as a unit clause, so that later proofs can cite it. */
  private force(literal: number, clause: number): void {
    const { store, trail } = this;
    if (trail.level > 0) return trail.push(literal, clause);
    const others = store.literalsOf(clause).filter((other) => other !== literal);
    const { premises } = this.analysis.analyze(others, clause);
    trail.push(literal, store.addLearnt([literal], premises));
  }

  private learn(conflict: ArrayLike<number>, conflictClause: number): void {
    const { levelOf } = this.trail;
    const { literals, premises } = this.analysis.analyze(conflict, conflictClause);
    this.conflict = null;
    this.conflicts++;
    this.work += this.analysis.literalsMet >> 2;
    this.heap.decay();
    // The second watched literal must have the highest remaining decision level, so that it is unassigned first.
    for (let at = 2; at < literals.length; at++) {
      if (levelOf[variableOf(literals[at])] > levelOf[variableOf(literals[1])]) {
        [literals[1], literals[at]] = [literals[at], literals[1]];
      }
    }
    const clause = this.store.addLearnt(literals, premises);
    if (literals.length === 0) {
      this.emptyClause = clause;
      return;
    }
    this.backtrackTo(literals.length > 1 ? levelOf[variableOf(literals[1])] : 0);
    if (literals.length > 1) this.watch(clause);
    this.trail.push(literals[0], clause);
    if (this.conflicts % CONFLICTS_PER_RESTART === 0) this.backtrackTo(0);
  }

  private watch(clause: number): void {
    const { data } = this.store;
    for (let side = 0; side < 2; side++) {
      const literal = data[clause + HEADER + side];
      data[clause + NEXT_WATCHER + side] = this.firstWatcher[literal];
      this.firstWatcher[literal] = clause;
    }
  }

  private backtrackTo(level: number): void {
    const { trail } = this;
    if (trail.level <= level) return;
    while (trail.length > trail.levelStarts[level]) {
      const literal = trail.pop();
      this.lastHeld[variableOf(literal)] = isPositive(literal) ? 1 : 0;
      this.heap.restore(variableOf(literal));
    }
    trail.levelStarts.length = level;
    this.propagated = trail.length;
  }
}
