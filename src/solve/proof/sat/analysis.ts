// Learns a clause from a conflict by resolving to the first unique implication point (Marques-Silva and Sakallah,
// 1996). A variable that a clash (see sat-solver.ts) made false is replaced by the variables that it clashes with,
// unless it is from an earlier decision level. Keeping it then gives a clause that applies however the variable becomes
// false.
import type { ActivityHeap } from './activity-heap.js';
import type { ClauseStore } from './clause-store.js';
import { fails, NONE, negated, variableOf } from './literal.js';
import type { Trail } from './trail.js';

export interface LearntClause {
  /** These literals are all false. Only the first is from the current decision level. At level 0 the list is empty. */
  literals: number[];
  /** The clauses from which the learnt clause follows by unit propagation. */
  premises: number[];
}

export class Analysis {
  /** The number of literals that the latest call of `analyze` visited. */
  literalsMet = 0;
  /** For each variable, the value of `count` in the latest analysis that visited it. */
  private readonly metIn: Int32Array;
  private count = 0;
  /** The number of visited variables from the current decision level that are not yet resolved. */
  private open = 0;
  private learnt: LearntClause = { literals: [], premises: [] };

  constructor(
    private readonly trail: Trail,
    private readonly store: ClauseStore,
    private readonly heap: ActivityHeap,
  ) {
    this.metIn = new Int32Array(trail.levelOf.length);
  }

  /** `conflict` lists false literals: those of `clause`, or, if that is NONE, the negations of clashing variables. */
  analyze(conflict: ArrayLike<number>, clause: number): LearntClause {
    const { trail, store } = this;
    this.count++;
    this.open = 0;
    this.literalsMet = 0;
    this.learnt = { literals: [], premises: [] };
    this.meetAll(conflict);
    const resolved = clause === NONE ? [] : [clause];
    for (let at = trail.length - 1; this.open > 0; at--) {
      const variable = variableOf(trail.literals[at]);
      if (this.metIn[variable] !== this.count) continue;
      this.open--;
      if (this.open === 0) {
        this.learnt.literals.unshift(negated(trail.literals[at]));
        break;
      }
      resolved.push(trail.reasonOf[variable]);
      this.meetAll(store.literalsOf(trail.reasonOf[variable]));
    }
    this.learnt.premises = this.learnt.premises.concat(resolved.reverse());
    return this.learnt;
  }

  private meetAll(literals: ArrayLike<number>): void {
    this.literalsMet += literals.length;
    for (let at = 0; at < literals.length; at++) this.meet(literals[at]);
  }

  private meet(literal: number): void {
    const { trail, learnt } = this;
    const variable = variableOf(literal);
    const firstClash = trail.clashesWith[2 * variable];
    const level = trail.levelOf[variable];
    if (firstClash !== NONE && (level === 0 || level === trail.level)) {
      const secondClash = trail.clashesWith[2 * variable + 1];
      this.meet(fails(firstClash));
      if (secondClash !== NONE) this.meet(fails(secondClash));
      return;
    }
    if (this.metIn[variable] === this.count) return;
    this.metIn[variable] = this.count;
    // At level 0, a variable's reason is always a unit clause, so it can serve as a premise directly.
    if (level === 0) {
      learnt.premises.push(trail.reasonOf[variable]);
      return;
    }
    this.heap.bump(variable);
    if (level === trail.level) this.open++;
    else learnt.literals.push(literal);
  }
}
