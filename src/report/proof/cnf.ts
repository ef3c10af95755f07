// Writes the clauses that a proof uses as a formula in the DIMACS format. docs/solver.md says how to check such a file.
import { inferencesOf, type Argument } from '../../solve/proof/argument/argument.js';
import type { Objection } from '../../solve/proof/argument/assignment.js';
import { verticesOf, type Fact } from '../../solve/proof/clause-certificate.js';

export interface NamedClause {
  /** The clause's label in the file's comments: its kind, followed by the checkpoints that it is about. */
  name: string;
  literals: readonly number[];
}

const LEGEND = `Each clause is true of every route that has only wide angles, and no assignment
satisfies them all. So there is no such route.

Checkpoints count from 1. The angle A-V-B is wide if u.w / sqrt(|u|^2 * |w|^2),
in doubles and clamped to [-1, 1], is under the limit; u = A - V and w = B - V.

Variables:
  "end V"        V is an end of the route.
  "edge V W"     The route joins V and W.
Clauses:
  "needs V"      V is an end, or has one of these edges. Without them, no angle
                 at V is wide.
  "partner V W"  If V is joined to W, it is an end or has one of these edges. No
                 other edge makes a wide angle with W at V.
  "exit V..."    Some edge leaves this set, which is not all the checkpoints.
                 For each member the clause has all its edges that leave the
                 set, or denies two of its edges within the set.
  "sharp A V B"  The angle A-V-B is not wide, so one of its edges is missing.
  "degree V"     V has at most two edges, and only one if it is an end.
  "ends"         There are only two ends.
`;

const named = (word: string, ...vertices: number[]) => [word, ...vertices.map((v) => v + 1)].join(' ');

export function factClause(fact: Fact, literals: readonly number[]): NamedClause {
  if (fact.kind === 'needs') return { name: named('needs', fact.v), literals };
  if (fact.kind === 'partner') return { name: named('partner', fact.v, fact.w), literals };
  return { name: named('exit', ...fact.members.map(({ v }) => v)), literals };
}

/**
 * Returns the clause that rules out an objection's literal. Returns null if the literal's negation is already known,
 * because no clause is needed then.
 */
export function clashClause(objection: Objection): NamedClause | null {
  const literals = [objection.literal, ...objection.because].map((literal) => -literal).sort((a, b) => b - a);
  if (objection.kind === 'three ends') return { name: 'ends', literals };
  if (objection.kind === 'three edges') return { name: named('degree', objection.at), literals };
  if (objection.kind === 'denied') return null;
  return { name: named('sharp', objection.from, objection.at, objection.to), literals };
}

/** The clauses that the argument uses, each listed once. */
export function formulaOf(argument: Argument): NamedClause[] {
  const facts = new Map<Fact, NamedClause>();
  const clashes = new Map<string, NamedClause>();
  for (const { source, clause, objections } of inferencesOf(argument)) {
    if (source.kind !== 'lemma' && source.kind !== 'supposition') facts.set(source, factClause(source, clause));
    for (const clash of objections.flatMap((objection) => clashClause(objection) ?? [])) {
      clashes.set(clash.literals.join(), clash);
    }
  }
  return [...facts.values(), ...clashes.values()];
}

/** All comments are written before the header, because some SAT solvers accept comments nowhere else. */
export function renderCnf(n: number, limit: number, clauses: readonly NamedClause[]): string {
  const statements = new Set(clauses.flatMap(({ literals }) => literals.map(Math.abs)));
  const variableOf = new Map([...statements].map((statement, index) => [statement, index + 1]));
  const variables = [...variableOf].map(([statement, variable]) => {
    const [v, w] = verticesOf(n, statement);
    return `variable ${variable} ${v === w ? named('end', v) : named('edge', v, w)}`;
  });
  const comments = [
    ...LEGEND.split('\n'),
    `limit ${limit}`,
    ...variables,
    ...clauses.map(({ name }, index) => `clause ${index + 1} ${name}`),
  ];
  const renumbered = (literal: number) => Math.sign(literal) * (variableOf.get(Math.abs(literal)) ?? 0);
  return [
    ...comments.map((comment) => `c ${comment}`.trimEnd()),
    `p cnf ${variableOf.size} ${clauses.length}`,
    ...clauses.map(({ literals }) => `${literals.map(renumbered).join(' ')} 0`),
    '',
  ].join('\n');
}
