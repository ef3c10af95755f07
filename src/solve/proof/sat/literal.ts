// Variables are numbered from 0. The literal 2x says that variable x is true, and 2x + 1 says that it is false.

/** Stands for "there is none" where a variable, a literal or a clause is expected. */
export const NONE = -1;

export function holds(variable: number): number {
  return 2 * variable;
}

export function fails(variable: number): number {
  return 2 * variable + 1;
}

export function negated(literal: number): number {
  return literal ^ 1;
}

export function variableOf(literal: number): number {
  return literal >> 1;
}

export function isPositive(literal: number): boolean {
  return (literal & 1) === 0;
}
