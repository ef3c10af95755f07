// The SAT solver's trail: the literals that are currently true, in order of assignment, each with its reason.
import { NONE, negated, variableOf } from './literal.js';

export const UNKNOWN = 0;
export const TRUE = 1;
export const FALSE = -1;

export class Trail {
  /** The value of each literal: TRUE, FALSE or UNKNOWN. */
  readonly value: Int8Array;
  /** The decision level at which each variable was assigned. */
  readonly levelOf: Int32Array;
  /** For each variable, the clause that implied it. It is NONE for a decision, or for a variable set by `forbid`. */
  readonly reasonOf: Int32Array;
  /** Indexes 2x and 2x + 1 hold the one or two true variables that made x false through `forbid`, or NONE. */
  readonly clashesWith: Int32Array;
  readonly literals: Int32Array;
  length = 0;
  /** For each decision level, the length of the trail just before its decision. */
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

  /** Unassigns the most recent literal, and returns it. */
  pop(): number {
    this.length--;
    const literal = this.literals[this.length];
    this.value[literal] = UNKNOWN;
    this.value[negated(literal)] = UNKNOWN;
    return literal;
  }
}
