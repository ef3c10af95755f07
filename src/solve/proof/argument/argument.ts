// Turns a verified SAT refutation into steps that a person can follow. It applies unit propagation to the facts. When
// that stalls, it proves the next learnt clause as a lemma, by contradiction. Finally it keeps only the steps that the
// last contradiction depends on.
import type { Point } from '../../../task/instance.js';
import type { Fact, Refutation } from '../clause-certificate.js';
import { Assignment, type Objection } from './assignment.js';

/** One step of unit propagation on a clause. `conclusion` is its only non-false literal, or null for a conflict. */
export interface Inference {
  kind: 'inference';
  source: Fact | Lemma | { kind: 'supposition' };
  clause: readonly number[];
  objections: Objection[];
  conclusion: number | null;
  /** The earlier steps that established the reasons in `objections`. */
  restsOn: Step[];
}

/** A proof of `clause` by contradiction. The inferences start with the assumptions, and end in a conflict. */
export interface Lemma {
  kind: 'lemma';
  clause: readonly number[];
  inferences: Inference[];
}

export type Step = Inference | Lemma;

export interface Argument {
  /** The argument refutes the existence of a route whose cosines are all below this limit. */
  limit: number;
  /** The last step is a contradiction. */
  steps: Step[];
}

type Premise = Pick<Inference, 'source' | 'clause'>;

/** Returns the step and all the steps that it depends on. A lemma's inner steps count only if `entersLemmas` is set. */
function supportOf(last: Step, entersLemmas: boolean): Set<Step> {
  const support = new Set([last]);
  // Iterating over a Set also visits the elements that are added during the loop.
  for (const step of support) {
    if (step.kind === 'lemma') {
      for (const inference of entersLemmas ? step.inferences : []) support.add(inference);
      continue;
    }
    for (const earlier of step.restsOn) support.add(earlier);
    if (step.source.kind === 'lemma') support.add(step.source);
  }
  return support;
}

class Reasoner {
  readonly steps: Step[] = [];
  contradiction: Inference | null = null;
  private readonly assignment: Assignment<Step>;

  constructor(points: readonly Point[], limit: number) {
    this.assignment = new Assignment(points, limit);
  }

  /** Runs unit propagation to a fixed point. Positive conclusions, such as "v and w are joined", are drawn first. */
  propagate(premises: readonly Premise[]): void {
    let hasChanged = true;
    while (hasChanged && this.contradiction === null) {
      const before = this.steps.length;
      for (const premise of premises) this.conclude(premise, false);
      for (const premise of this.steps.length > before ? [] : premises) this.conclude(premise, true);
      hasChanged = this.steps.length > before;
    }
  }

  /** Proves `clause` by contradiction. Unused assumptions are dropped, so the lemma may have fewer literals. */
  proveLemma(clause: readonly number[], premises: readonly Premise[]): Lemma {
    const { assignment } = this;
    const size = assignment.size;
    const suppositions = clause.map((literal): Premise => ({ source: { kind: 'supposition' }, clause: [-literal] }));
    const inferences: Inference[] = [];
    for (const premise of [...suppositions, ...premises]) {
      const inference = this.infer(premise);
      if (inference === null) continue;
      inferences.push(inference);
      if (inference.conclusion === null) break;
      assignment.add(inference.conclusion, inference);
    }
    assignment.backtrackTo(size);
    const last = inferences.at(-1);
    if (last?.conclusion !== null) throw new Error('a checked clause does not follow from its premises');

    const support = supportOf(last, false);
    const needed = inferences.filter((inference) => support.has(inference));
    const supposed = needed.filter(({ source }) => source.kind === 'supposition');
    const lemma: Lemma = { kind: 'lemma', clause: supposed.map((one) => -one.clause[0]), inferences: needed };
    if (supposed.length > 0) this.steps.push(lemma);
    else this.end(needed);
    return lemma;
  }

  /** If the lemma has a single literal, assigns it true with the lemma as its reason. Returns whether that is new. */
  adopt(lemma: Lemma): boolean {
    const conclusion =
      lemma.clause.length === 1 ? this.infer({ source: lemma, clause: lemma.clause })?.conclusion : null;
    if (conclusion) this.assignment.add(conclusion, lemma);
    return Boolean(conclusion);
  }

  private end(inferences: readonly Inference[]): void {
    this.steps.push(...inferences);
    this.contradiction = inferences[inferences.length - 1];
  }

  private conclude(premise: Premise, mayDeny: boolean): void {
    const inference = this.contradiction ? null : this.infer(premise);
    if (inference === null) return;
    if (inference.conclusion === null) return this.end([inference]);
    if (inference.conclusion < 0 && !mayDeny) return;
    this.steps.push(inference);
    this.assignment.add(inference.conclusion, inference);
  }

  /** Returns null if the clause is already satisfied, or still has two or more unassigned literals. */
  private infer({ source, clause }: Premise): Inference | null {
    const { assignment } = this;
    const objections: Objection[] = [];
    let conclusion: number | null = null;
    for (const literal of clause) {
      if (assignment.reasonFor(literal)) return null;
      const objection = assignment.objectionTo(literal);
      if (objection) objections.push(objection);
      else if (conclusion === null) conclusion = literal;
      else return null;
    }
    const reasons = objections.flatMap(({ because }) =>
      because.flatMap((literal) => assignment.reasonFor(literal) ?? []),
    );
    return { kind: 'inference', source, clause, objections, conclusion, restsOn: [...new Set(reasons)] };
  }
}

export function argumentFor(points: readonly Point[], { limit, lines, clauses }: Refutation): Argument {
  const reasoner = new Reasoner(points, limit);
  const facts = new Map<number, Premise>();
  lines.forEach((line, index) => {
    if (line.kind !== 'learnt') facts.set(index, { source: line, clause: clauses[index] });
  });
  const premises = new Map(facts);
  reasoner.propagate([...facts.values()]);
  for (const [index, line] of lines.entries()) {
    if (reasoner.contradiction) break;
    if (line.kind !== 'learnt') continue;
    const lemma = reasoner.proveLemma(
      clauses[index],
      line.premises.flatMap((premise) => premises.get(premise) ?? []),
    );
    premises.set(index, { source: lemma, clause: lemma.clause });
    if (reasoner.adopt(lemma)) reasoner.propagate([...facts.values()]);
  }
  if (reasoner.contradiction === null) throw new Error('a checked refutation ends in no contradiction');
  const support = supportOf(reasoner.contradiction, true);
  return { limit, steps: reasoner.steps.filter((step) => support.has(step)) };
}

/** All inferences in order, including those within lemmas. */
export function inferencesOf({ steps }: Argument): Inference[] {
  return steps.flatMap((step) => (step.kind === 'lemma' ? step.inferences : step));
}

/** Returns the vertices whose angles the argument uses, in order of first use. */
export function obstacleOf(argument: Argument): number[] {
  const sources = inferencesOf(argument).map(({ source }) => source);
  const vertices = sources.flatMap((source) => (source.kind === 'needs' || source.kind === 'partner' ? source.v : []));
  return [...new Set(vertices)];
}
