// Learns a clause from a conflict, by resolving back to the first unique implication point (Marques-Silva and Sakallah, 1996).
// A clash is resolved at once, unless it is of an earlier decision. There the false variable stays in the clause, which is
// then longer, but holds whatever makes that variable false.
import type { ActivityHeap } from './activity-heap.js';
import type { ClauseStore } from './clause-store.js';
import { fails, NONE, negated, variableOf } from './literal.js';
import type { Trail } from './trail.js';

export interface LearntClause {
  /**
   * All these literals are false. The first is the only one of the current decision level. A conflict at level 0 gives
   * none.
   */
  literals: number[];
  /** The clauses from which it follows by unit propagation. */
  premises: number[];
}

export class Analysis {
  /** How many literals the last analysis has looked at. */
  literalsMet = 0;
  /** By variable: the number of the last analysis that met it. */
  private readonly metIn: Int32Array;
  private count = 0;
  /** How many of the variables met are of the current level, and not yet resolved. */
  private open = 0;
  private learnt: LearntClause = { literals: [], premises: [] };

  constructor(
    private readonly trail: Trail,
    private readonly store: ClauseStore,
    private readonly heap: ActivityHeap,
  ) {
    this.metIn = new Int32Array(trail.levelOf.length);
  }

  /** `conflict` has only false literals. They are those of `clause`, or else deny a clash. */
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
    // At level 0 the reason is a clause of one literal.
    if (level === 0) {
      learnt.premises.push(trail.reasonOf[variable]);
      return;
    }
    this.heap.bump(variable);
    if (level === trail.level) this.open++;
    else learnt.literals.push(literal);
  }
}
