// Says why a list of integers is not a route, with the likely cause where there is one.
import type { Route } from '../task/instance.js';
import { MAX_N, MIN_N } from '../task/limits.js';
import { findRouteFault, isPermutation } from '../task/route.js';
import { SUBTASKS } from '../task/subtasks.js';
import { refuse } from './diagnostic.js';
import { counted } from '../common/text.js';

function firstMissing(values: Route): number {
  const present = new Set(values);
  let checkpoint = 1;
  while (present.has(checkpoint)) checkpoint++;
  return checkpoint;
}

/**
 * Counts the complete routes that are concatenated in `values`, where each has length `n` or the N of some subtask.
 * Returns 0 if the values cannot be split into such routes.
 */
function countRoutes(values: Route, n: number): number {
  const lengths = new Set([n, ...SUBTASKS.map((subtask) => subtask.n)]);
  const routesBefore = new Map([[0, 0]]);
  // Iterating over a Map also visits the entries that are added during the loop.
  for (const [start, count] of routesBefore) {
    for (const length of lengths) {
      if (isPermutation(values.slice(start, start + length), length)) routesBefore.set(start + length, count + 1);
    }
  }
  return routesBefore.get(values.length) ?? 0;
}

function refuseLength(values: Route, lines: readonly number[], n: number) {
  const count = values.length;
  const found = `found ${counted(count, 'number')}, expected ${n}`;
  const first = values[0];
  const last = values[count - 1];

  if (isPermutation(values.slice(1), n)) {
    if (first === last) {
      const alternative = first === n ? ', or N is printed before the route' : '';
      const cause = `the first checkpoint, ${first}, is repeated at the end${alternative}`;
      return refuse(lines[n], `${found}; ${cause}: print each checkpoint once`);
    }
    if (first === n) return refuse(lines[0], `${found}; N is printed before the route: print only the route`);
    if (first >= 0 && first <= 180 && first !== n + 1) {
      return refuse(lines[0], `${found}; is ${first} the angle, printed before the route? Print only the route`);
    }
  }
  if (count >= MIN_N && count <= MAX_N && isPermutation(values, count)) {
    return refuse(lines[Math.min(n, count - 1)], `${found}; this is a route for another input, one with N = ${count}`);
  }
  if (count > n) {
    const routes = countRoutes(values, n);
    const severalRoutes = `the file contains ${routes} routes, but an output must contain exactly one`;
    return refuse(lines[n], `${found}; ${routes > 1 ? severalRoutes : `the first extra number is ${values[n]}`}`);
  }
  return refuse(lines[count - 1], `${found}; the file ends here, and checkpoint ${firstMissing(values)} is missing`);
}

/** Returns an error unless `values` (non-empty) is a permutation of 1 to n. `lines` has each value's line number. */
export function refuseUnlessRoute(values: Route, lines: readonly number[], n: number) {
  const fault = findRouteFault(values, n);
  if (fault === null) return null;
  if (fault.kind === 'length') return refuseLength(values, lines, n);

  const value = values[fault.position];
  const line = lines[fault.position];
  if (fault.kind === 'duplicate') {
    const twice = `checkpoint ${value} is visited twice, on lines ${lines[fault.firstPosition]} and ${line}`;
    return refuse(line, `${twice}, and checkpoint ${firstMissing(values)} is missing`, 'value');
  }
  const found = Number.isSafeInteger(value) ? value : 'a huge number';
  const cause = value === 0 && !values.includes(n) ? '; the route is numbered from 0: add 1 to each number' : '';
  return refuse(line, `found ${found}, expected a checkpoint number from 1 to ${n}${cause}`, 'value');
}
