// The core of a conflict-driven SAT solver, after Eén and Sörensson's MiniSat paper (2003): a trail, two watched
// literals and first-UIP learning. The caller makes the decisions and supplies clauses as they are needed.
// Tested against brute force.

/** Literal 2x says that variable x is true, and 2x + 1 that it is false. */
export type Clause = number[];

export const yes = (variable: number) => 2 * variable;
export const no = (variable: number) => 2 * variable + 1;

export interface Theory {
  /** May call `imply`. Returns a conflict, if it finds one: a clause with all literals false. */
  onTrue(variable: number): Clause | null;
  /** Undoes the latest `onTrue`. */
  onUndo(variable: number): void;
  onConflictInvolves(variable: number): void;
}

const NO_REASON: Clause = [];

export class ClauseLearner {
  /** By literal: 1 true, −1 false, 0 open. */
  readonly value: Int8Array;
  /** Assignments and clause visits so far. */
  work = 0;
  private readonly level: Uint16Array;
  /** By variable: the false literals that forced it. Its own literal may stand among them. */
  private readonly reason: Clause[];
  private readonly trail: Int32Array;
  private assigned = 0;
  private propagated = 0;
  private readonly levelStarts: number[] = [];
  private readonly watchers = new Map<number, Clause[]>();

  constructor(
    variables: number,
    private readonly theory: Theory,
  ) {
    this.value = new Int8Array(2 * variables);
    this.level = new Uint16Array(variables);
    this.reason = new Array<Clause>(variables).fill(NO_REASON);
    this.trail = new Int32Array(variables);
  }

  decide(literal: number): void {
    this.levelStarts.push(this.assigned);
    this.imply(literal, NO_REASON);
  }

  /** Makes the literal true because those in `reason` are false. Returns a conflict if it is false already. */
  imply(literal: number, reason: Clause): Clause | null {
    if (this.value[literal] !== 0) return this.value[literal] > 0 ? null : [literal, ...reason];
    this.value[literal] = 1;
    this.value[literal ^ 1] = -1;
    this.level[literal >> 1] = this.levelStarts.length;
    this.reason[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
    this.work++;
    return null;
  }

  /** Watches the clause's two literals that are open or were assigned last. */
  add(clause: Clause): void {
    const recency = (literal: number) => (this.value[literal] === 0 ? 1 << 16 : this.level[literal >> 1]);
    clause.sort((a, b) => recency(b) - recency(a));
    if (clause.length > 1) for (const literal of clause.slice(0, 2)) this.watch(literal, clause);
  }

  propagate(): Clause | null {
    while (this.propagated < this.assigned) {
      const literal = this.trail[this.propagated++];
      const conflict = (literal & 1 ? null : this.theory.onTrue(literal >> 1)) ?? this.visitWatchers(literal ^ 1);
      if (conflict) return conflict;
    }
    return null;
  }

  /** Learns a clause from the conflict and jumps back to where it applies. False when there is no solution. */
  learnFrom(conflict: Clause): boolean {
    const conflictLevel = this.highestLevel(conflict);
    if (conflictLevel === 0) return false;
    this.backtrack(conflictLevel);

    const seen = new Set<number>();
    const earlier: Clause = [];
    let at = this.assigned;
    for (let clause = conflict, open = 0; ; clause = this.reason[this.trail[at] >> 1]) {
      for (const literal of clause) {
        const variable = literal >> 1;
        if (this.level[variable] === 0 || seen.has(variable)) continue;
        seen.add(variable);
        if (literal & 1) this.theory.onConflictInvolves(variable);
        if (this.level[variable] === conflictLevel) open++;
        else earlier.push(literal);
      }
      this.work += clause.length;
      do at--;
      while (!seen.has(this.trail[at] >> 1));
      if (--open === 0) break;
    }

    const asserted = this.trail[at] ^ 1;
    this.backtrack(this.highestLevel(earlier));
    this.add([asserted, ...earlier]);
    this.imply(asserted, earlier);
    return true;
  }

  backtrack(level: number): void {
    if (level >= this.levelStarts.length) return;
    while (this.assigned > this.levelStarts[level]) {
      const literal = this.trail[--this.assigned];
      this.value[literal] = this.value[literal ^ 1] = 0;
      if (!(literal & 1) && this.assigned < this.propagated) this.theory.onUndo(literal >> 1);
    }
    this.propagated = Math.min(this.propagated, this.assigned);
    this.levelStarts.length = level;
  }

  private highestLevel(clause: Clause): number {
    return clause.reduce((highest, literal) => Math.max(highest, this.level[literal >> 1]), 0);
  }

  private watch(literal: number, clause: Clause): void {
    if (!this.watchers.get(literal)?.push(clause)) this.watchers.set(literal, [clause]);
  }

  private visitWatchers(falsified: number): Clause | null {
    const clauses = this.watchers.get(falsified);
    if (!clauses) return null;
    const { value } = this;
    for (let index = clauses.length - 1; index >= 0; index--, this.work++) {
      const clause = clauses[index];
      if (clause[0] === falsified) [clause[0], clause[1]] = [clause[1], falsified];
      if (value[clause[0]] > 0) continue;
      let spare = 2;
      while (spare < clause.length && value[clause[spare]] < 0) spare++;
      if (spare === clause.length) {
        if (this.imply(clause[0], clause)) return clause;
        continue;
      }
      [clause[1], clause[spare]] = [clause[spare], falsified];
      this.watch(clause[1], clause);
      clauses[index] = clauses[clauses.length - 1];
      clauses.pop();
    }
    return null;
  }
}
