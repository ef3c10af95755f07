// The literals that are taken to be true, in order, each with its reason.
import { NONE, negated, variableOf } from './literal.js';

export const UNKNOWN = 0;
export const TRUE = 1;
export const FALSE = -1;

export class Trail {
  /** By literal: TRUE, FALSE or UNKNOWN. */
  readonly value: Int8Array;
  /** By variable: how many decisions had been made when it got its value. */
  readonly levelOf: Int32Array;
  /** By variable: the clause that forced it. NONE for a decision, and for a variable that clashes. */
  readonly reasonOf: Int32Array;
  /** At 2x and 2x + 1: the one or two true variables that x clashes with, or NONE. */
  readonly clashesWith: Int32Array;
  readonly literals: Int32Array;
  length = 0;
  /** For each decision, how long the trail was before it. */
  readonly levelStarts: number[] = [];

  constructor(variables: number) {
    this.value = new Int8Array(2 * variables);
    this.levelOf = new Int32Array(variables);
    this.reasonOf = new Int32Array(variables);
    this.clashesWith = new Int32Array(2 * variables);
    this.literals = new Int32Array(variables);
  }

  get level(): number {
    return this.levelStarts.length;
  }

  push(literal: number, reason: number, firstClash = NONE, secondClash = NONE): void {
    const variable = variableOf(literal);
    this.value[literal] = TRUE;
    this.value[negated(literal)] = FALSE;
    this.levelOf[variable] = this.levelStarts.length;
    this.reasonOf[variable] = reason;
    this.clashesWith[2 * variable] = firstClash;
    this.clashesWith[2 * variable + 1] = secondClash;
    this.literals[this.length] = literal;
    this.length++;
  }

  /** Returns the literal that it has taken back. */
  pop(): number {
    this.length--;
    const literal = this.literals[this.length];
    this.value[literal] = UNKNOWN;
    this.value[negated(literal)] = UNKNOWN;
    return literal;
  }
}
