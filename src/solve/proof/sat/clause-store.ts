// The SAT solver's clauses, stored one after another in a single array of integers, so that propagation reads memory in
// order and allocates nothing. A clause is known by the index at which it starts. It begins with a header of five
// numbers, whose offsets are named below, and its literals follow the header.
//
// A learnt clause is followed by its premises, the earlier clauses from which it was derived. No clause is ever
// removed, so the array also holds the whole proof, and `proofOf` only has to collect the part that is needed.
export const SIZE = 0;
/** The offset of two links, one per watched literal. Each points to the next clause in that literal's watch list. */
export const NEXT_WATCHER = 1;
/** The position in the clause at which the previous search for a literal to watch ended (Gent, 2013). */
export const SEARCH_FROM = 3;
/** This slot holds an input clause's tag, which is at least 0, or −1 − p for a learnt clause with p premises. */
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

  /** Returns the clause and all that it is derived from, in order. Premises are 0-based indexes into the result. */
  proofOf(conclusion: number): ProofLine[] {
    const needed = new Set([conclusion]);
    // Iterating over a Set also visits the elements that are added during the loop.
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
