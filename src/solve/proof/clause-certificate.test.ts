import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine, routesUnder } from '../../testing/brute-force.js';
import { naivelyRefutesByClauses } from '../../testing/naive-clause-check.js';
import { Directions } from '../geometry/directions.js';
import { Random } from '../search/random.js';
import { clausesOf, refutationOf, statement } from './clause-certificate.js';
import { CornerSearch } from './clauses/corner-search.js';

const refutesByClauses = (...args) => refutationOf(...args) !== null;
const pointsAt = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const SQUARE = pointsAt([0, 0], [1, 0], [1, 1], [0, 1]);
const LINE = pointsAt([0, 0], [1, 0], [2, 0], [3, 0], [4, 0]);
const learnt = (literals, ...premises) => ({ kind: 'learnt', literals, premises });
const mustEnd = (v) => ({ kind: 'needs', v, needed: [] });
const THREE_ENDS = [mustEnd(0), mustEnd(1), mustEnd(2), learnt([], 0, 1, 2)];

test("a square's corners cannot pass 90°, since three of them would be ends", () => {
  expect(refutesByClauses(SQUARE, 0, THREE_ENDS)).toBe(true);
});

test.each([
  ['a limit that allows a right angle', Number.MIN_VALUE, THREE_ENDS],
  ['a limit that is no number', NaN, THREE_ENDS],
  ['only two ends', 0, [mustEnd(0), mustEnd(1), learnt([], 0, 1)]],
  ['one end named twice', 0, [mustEnd(0), mustEnd(1), mustEnd(1), learnt([], 0, 1, 2)]],
  ['an end that is no point', 0, [mustEnd(0), mustEnd(1), mustEnd(4), learnt([], 0, 1, 2)]],
  ['a premise that comes later', 0, [learnt([], 1, 2, 3), ...THREE_ENDS]],
  ['itself as its premise', 0, [learnt([], 0)]],
  ['no empty clause at its end', 0, THREE_ENDS.slice(0, 3)],
  ['no lines', 0, []],
])('a certificate is not accepted with %s', (_, limit, certificate) => {
  expect(refutesByClauses(SQUARE, limit, certificate)).toBe(false);
});

const on = (v, w) => statement(5, v, w);
const exit = (...members) => ({ kind: 'exit', members });

test.each([
  [{ kind: 'partner', v: 2, w: 1 }, [-on(2, 1), on(2, 2), on(2, 3), on(2, 4)]],
  [{ kind: 'needs', v: 1, needed: [0] }, [on(1, 0), on(1, 1)]],
  [
    exit({ v: 0 }, { v: 1, busyWith: [0, 2] }, { v: 2 }),
    [on(0, 3), on(0, 4), -on(1, 0), -on(1, 2), on(2, 3), on(2, 4)],
  ],
  [learnt([-on(2, 0), -on(2, 1)]), [-on(2, 0), -on(2, 1)]],
  [learnt([-on(2, 2), -on(2, 1), -on(2, 3)]), [-on(2, 2), -on(2, 1), -on(2, 3)]],
  [learnt([-on(2, 1), -on(2, 3)]), null],
  [learnt([-on(2, 2), -on(2, 1)]), null],
  [learnt([-on(0, 0), -on(4, 4)]), null],
  [learnt([on(1, 0), -(1 + 1 * 5 + 0)]), null],
  [learnt([0]), null],
  [learnt([26, -26]), null],
  [learnt([on(0, 1), -on(0, 1)]), [on(0, 1), -on(0, 1)]],
  [learnt([6, -6]), null],
  [learnt([1.5, -1.5]), null],
  [{ kind: 'partner', v: 2, w: 2 }, null],
  [{ kind: 'partner', v: 2, w: 5 }, null],
  [{ kind: 'partner', v: 1.5, w: 2 }, null],
  [{ kind: 'needs', v: 2, needed: [0] }, null],
  [{ kind: 'needs', v: -1, needed: [] }, null],
  [exit(), null],
  [exit({ v: 5 }), null],
  [exit({ v: 0 }, { v: 5 }), null],
  [exit(...[0, 1, 2, 3, 4].map((v) => ({ v }))), null],
  [exit({ v: 0 }, { v: 1, busyWith: [0, 0] }), null],
  [exit({ v: 0 }, { v: 1, busyWith: [0, 2] }), null],
  [exit({ v: 0 }, { v: 1, busyWith: [2, 0] }), null],
])('on a line of five points, %j gives the clause %j', (line, clause) => {
  expect(clausesOf(LINE, 0, [line])).toEqual(clause && [clause]);
});

/** What is true of a route, worked out from its order alone. */
function isTrueOf(order, literal) {
  const n = order.length;
  const joins = order.slice(1).map((v, at) => statement(n, order[at], v));
  const ends = [order[0], order[n - 1]].map((v) => statement(n, v, v));
  return [...joins, ...ends].includes(Math.abs(literal)) === literal > 0;
}

function linesFor(n) {
  const vertex = fc.nat(n - 1);
  const literal = fc.tuple(vertex, vertex, fc.constantFrom(1, -1, -1)).map(([v, w, sign]) => sign * statement(n, v, w));
  const member = fc.record({ v: vertex, busyWith: fc.tuple(vertex, vertex) }, { requiredKeys: ['v'] });
  const line = fc.oneof(
    fc.record({ kind: fc.constant('partner'), v: vertex, w: vertex }),
    fc.record({ kind: fc.constant('needs'), v: vertex, needed: fc.array(vertex, { maxLength: n }) }),
    fc.record({ kind: fc.constant('exit'), members: fc.array(member, { maxLength: n }) }),
    { weight: 3, arbitrary: fc.array(literal, { maxLength: 3 }).map((literals) => ({ kind: 'learnt', literals })) },
  );
  return fc.noBias(fc.array(line, { minLength: 40, maxLength: 40 }));
}

test('whatever clause it accepts, from any lines at all, is true of every route under the limit', () => {
  let learntCount = 0;
  const inputs = hardPointSets(6).chain((points) => fc.tuple(fc.constant(points), linesFor(points.length), fc.nat(3)));
  fc.assert(
    fc.property(inputs, ([points, lines, tenths]) => {
      const limit = Math.min(1, bruteForceCosine(points) + Number.EPSILON + tenths / 10);
      const accepted = [];
      for (const line of lines) {
        const withPremises = { ...line, premises: [...accepted.keys()] };
        if (clausesOf(points, limit, [...accepted, withPremises])) accepted.push(withPremises);
      }
      learntCount += accepted.filter(({ kind }) => kind === 'learnt').length;
      const routes = routesUnder(points, limit);
      const isTrueOfAll = (clause) => routes.every((order) => clause.some((literal) => isTrueOf(order, literal)));
      expect(clausesOf(points, limit, accepted).filter((clause) => !isTrueOfAll(clause))).toEqual([]);
    }),
    { numRuns: 300 },
  );
  expect(learntCount).toBeGreaterThan(500);
});

const damages = fc.constantFrom(
  (line) => ({ ...line, literals: line.literals?.slice(1), needed: line.needed?.slice(1) }),
  (line) => ({ ...line, literals: line.literals?.map((literal) => -literal), v: line.w ?? line.v, w: line.v }),
  (line) => ({ ...line, members: line.members?.slice(1), premises: line.premises?.slice(1) }),
);

function certificateAt(points, limit) {
  const search = new CornerSearch(new Directions(points), limit, 8, { random: new Random(1) });
  search.advance(Infinity);
  return search.certificate();
}

test('it agrees with a naive check, on good certificates and on damaged ones', () => {
  const verdicts = [];
  const shifts = fc.constantFrom(0, 0, 0, 0.05);
  fc.assert(
    fc.property(hardPointSets(7), fc.nat(), fc.option(damages, { freq: 2 }), shifts, (points, at, damage, shift) => {
      const optimum = bruteForceCosine(points);
      const good = certificateAt(points, optimum);
      const lines = damage ? good.with(at % good.length, damage(good[at % good.length])) : good;
      const limit = Math.min(1, optimum + shift);
      verdicts.push(refutesByClauses(points, limit, lines));
      expect(verdicts.at(-1)).toBe(naivelyRefutesByClauses(points, limit, lines));
    }),
    { numRuns: 400 },
  );
  for (const verdict of [true, false]) expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(100);
});

test('a real certificate, with any line damaged, refutes no route that exists', () => {
  // This can leave a line without its vertex, which the naive check does not take.
  const swapped = (line) => ({ ...line, v: line.w, w: line.v });
  const anyDamage = fc.oneof({ weight: 3, arbitrary: damages }, fc.constant(swapped));
  fc.assert(
    fc.property(hardPointSets(8), fc.nat(), anyDamage, (points, at, damage) => {
      const optimum = bruteForceCosine(points);
      const lines = certificateAt(points, optimum);
      const damaged = lines.with(at % lines.length, damage(lines[at % lines.length]));
      expect(refutesByClauses(points, optimum + Number.EPSILON, damaged)).toBe(false);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['a literal in a string', learnt(['2', '-2'])],
  ['a literal in an array', learnt([[2], -2])],
  ['a literal that is true', learnt([true, -1])],
  ['a hole among its literals', learnt(Object.assign(Array(3), [2, -2]))],
  ['a premise in a string', learnt([], '0', 1, 2)],
  ['a premise in an array', learnt([], [0], 1, 2)],
  ['a premise that is no integer', learnt([], 0, 1, 2, 0.5)],
  ['a negative premise', learnt([], 0, 1, 2, -1)],
])('a learnt clause is not accepted with %s', (_, line) => {
  expect(clausesOf(SQUARE, 0, [...THREE_ENDS.slice(0, 3), line])).toBeNull();
});
