import { expect, test } from 'vitest';
import { describeDoubts } from './gen.js';

const A = { label: 'a.in', z0: 100, bound: 90.001 };
const B = { label: 'b.in', z0: 100, bound: 60 };
const ADVICE = '--reachable draws until the solver reaches it';

test.each([
  [[], false, null],
  [[], true, `Z0 may be out of reach; ${ADVICE}`],
  [[A], false, `a.in cannot reach Z0 = 100: no route does better than 90.01°; ${ADVICE}`],
  [[A, B], true, `a.in and b.in cannot reach Z0, and others may not; ${ADVICE}`],
])('what is known of Z0 takes one line (%#)', (hopeless, isAnyOpen, line) => {
  expect(describeDoubts({ hopeless, isAnyOpen })).toBe(line);
});
