import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Directions } from '../../solve/geometry/directions.js';
import { argumentFor, inferencesOf, obstacleOf } from '../../solve/proof/argument/argument.js';
import { Assignment } from '../../solve/proof/argument/assignment.js';
import { clausesOf, refutationOf, statement } from '../../solve/proof/clause-certificate.js';
import { CornerSearch } from '../../solve/proof/clauses/corner-search.js';
import { Random } from '../../solve/search/random.js';
import { hardPointSets } from '../../testing/arbitraries.js';
import { bruteForceCosine, routesUnder } from '../../testing/brute-force.js';
import { clausesBrokenBy, falseClausesIn, readCnf } from '../../testing/cnf-check.js';
import { clashClause, factClause, formulaOf, renderCnf } from './cnf.js';
import { obstacleGroupsOf } from '../../commands/prove/obstacle-groups.js';
import { renderArgument } from './text.js';
import { replayProof } from '../../testing/proof-reader.js';
import { sampled } from '../../testing/tier.js';
import { generate } from '../../generate/generate.js';

const ABOUT = { name: 'a.in', optimal: false };
const pointsAt = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

function searched(points, limit) {
  const search = new CornerSearch(new Directions(points), limit, points.length, { random: new Random(1) });
  search.advance(Infinity);
  return search;
}
const argumentAt = (points, limit) =>
  argumentFor(points, refutationOf(points, limit, searched(points, limit).certificate()));
const argumentFrom = (points, limit, lines) => argumentFor(points, refutationOf(points, limit, lines));
const needs = (v, ...needed) => ({ kind: 'needs', v, needed });
const learnt = (literals, ...premises) => ({ kind: 'learnt', literals, premises });
const oneLine = (points, argument) => renderArgument(points, argument, ABOUT, 1000).trimEnd().split('\n').slice(1);

/** A tiny SAT solver: it tries both values of a variable of the shortest clause. */
function isSatisfiable(clauses) {
  if (clauses.length === 0) return true;
  const [literal] = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  const given = (truth) => clauses.filter((one) => !one.includes(truth)).map((one) => one.filter((k) => k !== -truth));
  return literal !== undefined && (isSatisfiable(given(literal)) || isSatisfiable(given(-literal)));
}

test("a square's proof is three ends, and leaves out a fact that it does not need", () => {
  const square = pointsAt([0, 0], [1, 0], [1, 1], [0, 1]);
  const argument = argumentFrom(square, 0, [needs(0), needs(1), needs(2), needs(3), learnt([], 0, 1, 2)]);
  expect(oneLine(square, argument)).toEqual([
    'Call an angle wide if it is over 90.000000°, and suppose that a route has only wide angles.',
    '1. No two checkpoints make a wide angle at 1, so 1 is an end. The same goes for 2.',
    '2. No two checkpoints make a wide angle at 3, so 3 would be a third end.',
    'That is impossible. So there is no such route.',
  ]);
  expect(obstacleOf(argument)).toEqual([0, 1, 2]);
});

test('points that compete for their neighbours are told in sentences, and drawn together', () => {
  // 1 and 2 are the ends of a line. 3 and 4 lie just over and under its middle, and each needs both of them.
  const kite = pointsAt([-100, 0], [100, 0], [0, 10], [0, -10]);
  const partner = { kind: 'partner', v: 2, w: 0 };
  const lines = [needs(0), needs(1), needs(2, 0), partner, needs(3, 0), learnt([], 0, 1, 2, 4)];
  const argument = argumentFrom(kite, -0.5, lines);
  expect(oneLine(kite, argument).slice(2, -1)).toEqual([
    '2. Every wide angle at 3 uses 1. Both ends are taken, so 3 is joined to 1.',
    '3. Every wide angle at 4 uses 1. The end 1 has its one edge (to 3), so 4 would be a third end.',
  ]);
  expect(obstacleGroupsOf(kite, argument)).toMatchObject([{ corners: expect.arrayContaining([0, 1, 2, 3]) }]);
});

test('at the optimum, the formula has no solution, and each of its clauses is true of the points', () => {
  fc.assert(
    fc.property(hardPointSets(8), (points) => {
      const limit = bruteForceCosine(points);
      const formula = formulaOf(argumentAt(points, limit));
      expect(isSatisfiable(formula.map(({ literals }) => literals))).toBe(false);
      expect(falseClausesIn(readCnf(renderCnf(points.length, limit, formula)), points)).toEqual([]);
    }),
    sampled(300),
  );
});

test('each step rests only on what stands before it', () => {
  let lemmas = 0;
  fc.assert(
    fc.property(hardPointSets(8), (points) => {
      const argument = argumentAt(points, bruteForceCosine(points));
      const known = new Set();
      const follow = (inference, truths) => {
        for (const literal of inference.objections.flatMap(({ because }) => because)) expect(truths).toContain(literal);
        const accounted = [...inference.objections.map(({ literal }) => literal), inference.conclusion ?? []];
        expect(accounted.flat().toSorted()).toEqual(inference.clause.toSorted());
        truths.add(inference.conclusion);
      };
      for (const step of argument.steps) {
        const truths = step.kind === 'lemma' ? new Set(known) : known;
        for (const inference of step.inferences ?? [step]) follow(inference, truths);
        if (step.kind === 'lemma' && step.clause.length === 1) known.add(step.clause[0]);
        lemmas += Number(step.kind === 'lemma');
      }
      expect(inferencesOf(argument).at(-1).conclusion).toBeNull();
      expect(oneLine(points, argument).join('\n')).not.toMatch(/step ,|undefined|NaN/);
    }),
    sampled(300),
  );
  expect(lemmas).toBeGreaterThan(20);
});

test("a route's own edges satisfy every clause that is exported for a limit under its Z", () => {
  fc.assert(
    fc.property(hardPointSets(6), fc.integer({ min: 1, max: 300 }), (points, slack) => {
      const n = points.length;
      const limit = Math.min(1, bruteForceCosine(points) + slack / 1000);
      const { facts } = searched(points, limit);
      const clauses = clausesOf(points, limit, facts).map((literals, index) => factClause(facts[index], literals));
      const statements = points.flatMap((_, v) => points.slice(v).map((_, k) => statement(n, v, v + k)));
      // Every clash: each statement, against each two others that fit together.
      for (const pair of statements.flatMap((a) => statements.map((b) => new Set([a, b])))) {
        const assignment = new Assignment(points, limit);
        for (const one of pair) if (!assignment.objectionTo(one)) assignment.add(one, true);
        const others = statements.filter((one) => !assignment.reasonFor(one));
        clauses.push(...others.flatMap((one) => assignment.objectionTo(one) ?? []).map(clashClause));
      }
      const distinct = [...new Map(clauses.map((clause) => [clause.literals.join(), clause])).values()];
      const formula = readCnf(renderCnf(n, limit, distinct));
      for (const order of routesUnder(points, limit).slice(0, 10)) {
        expect(
          clausesBrokenBy(
            order.map((v) => v + 1),
            formula,
          ),
        ).toEqual([]);
      }
    }),
    sampled(40),
  );
});

test('an independent reader can replay each written proof, under the limit that it states', () => {
  const texts = [];
  const replay = (points) => {
    const text = renderArgument(points, argumentAt(points, bruteForceCosine(points)), ABOUT, 1e4);
    texts.push({ text, isWhole: replayProof(text, points) });
  };
  fc.assert(fc.property(hardPointSets(8), replay), { numRuns: 300 });
  for (let seed = 0; seed < 200; seed++) replay(generate({ n: 7, z0: 90, seed }).points);
  const count = (pattern) => texts.filter(({ text }) => pattern.test(text)).length;
  expect(texts.filter(({ isWhole }) => isWhole).length).toBeGreaterThan(300);
  for (const wording of [/Suppose that/, /The .cnf file/]) expect(count(wording), String(wording)).toBeGreaterThan(0);
});
