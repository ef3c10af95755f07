// All clauses in one array. None is ever removed, and each learnt one lists those that it follows from, so this is also the proof.

// A clause is the index of its header. Its literals follow that, and then its premises.
export const SIZE = 0;
/** Two fields: the next clause that watches the same literal as this one's first, and as its second. */
export const NEXT_WATCHER = 1;
/** Where the last search for a literal to watch ended (Gent, 2013). */
export const SEARCH_FROM = 3;
/** For a given clause its tag, which is at least 0; for a learnt one, −1 less the number of its premises. */
const ORIGIN = 4;
export const HEADER = 5;

export type ProofLine = { tag: number } | { literals: number[]; premises: number[] };

export class ClauseStore {
  data = new Int32Array(1 << 16);
  used = 0;

  addGiven(literals: ArrayLike<number>, tag: number): number {
    return this.add(literals, tag, 0);
  }

  addLearnt(literals: ArrayLike<number>, premises: readonly number[]): number {
    const clause = this.add(literals, -1 - premises.length, premises.length);
    this.data.set(premises, clause + HEADER + literals.length);
    return clause;
  }

  literalsOf(clause: number): Int32Array {
    return this.data.subarray(clause + HEADER, clause + HEADER + this.data[clause + SIZE]);
  }

  /** The clause and all that it rests on, in order. Premises are given by their line, counted from 0. */
  proofOf(conclusion: number): ProofLine[] {
    const needed = new Set([conclusion]);
    // A Set's iteration also visits what is added on the way.
    for (const clause of needed) {
      for (const premise of this.premisesOf(clause)) needed.add(premise);
    }
    const clauses = [...needed].sort((a, b) => a - b);
    const lineOf = new Map(clauses.map((clause, line) => [clause, line]));
    return clauses.map((clause) => {
      const tag = this.data[clause + ORIGIN];
      if (tag >= 0) return { tag };
      const premises = Array.from(this.premisesOf(clause), (premise) => lineOf.get(premise) as number);
      return { literals: [...this.literalsOf(clause)], premises };
    });
  }

  private premisesOf(clause: number): Int32Array {
    const start = clause + HEADER + this.data[clause + SIZE];
    return this.data.subarray(start, start + Math.max(0, -1 - this.data[clause + ORIGIN]));
  }

  private add(literals: ArrayLike<number>, origin: number, extraRoom: number): number {
    const clause = this.used;
    this.used += HEADER + literals.length + extraRoom;
    if (this.used > this.data.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[clause + SIZE] = literals.length;
    this.data[clause + SEARCH_FROM] = 2;
    this.data[clause + ORIGIN] = origin;
    this.data.set(literals, clause + HEADER);
    return clause;
  }
}
