// Puts one inference of a proof into plain sentences. Checkpoints are numbered from 1 in these sentences.
import { groupBy } from '../../common/group-by.js';
import type { Inference } from '../../solve/proof/argument/argument.js';
import type { Objection } from '../../solve/proof/argument/assignment.js';
import { verticesOf } from '../../solve/proof/clause-certificate.js';
import { cosineAt, degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { boundInDegrees } from '../numbers.js';

export const LIMIT_DECIMALS = 6;

/** Lists every item, however many there are, since a proof may leave nothing out. */
export function enumerated(items: readonly (string | number)[], last: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

/**
 * Formats an angle that is under the proof's limit, rounded up. It gets one decimal, or more if rounding to one decimal
 * would take it over the limit.
 */
export function sharpAngleText(points: readonly Point[], [a, v, b]: readonly number[], limitDegrees: number): string {
  const angle = degreesFromCosine(cosineAt(points[v], points[a], points[b]));
  return boundInDegrees(angle, angle + 0.1 < limitDegrees ? 1 : LIMIT_DECIMALS);
}

const checkpointsOf = (vertices: readonly number[]) => vertices.map((v) => v + 1).sort((a, b) => a - b);

export class Sentences {
  constructor(
    private readonly points: readonly Point[],
    private readonly limitDegrees: number,
  ) {}

  /**
   * Puts a literal into words, such as "14 is not joined to 10". If the literal involves `subject`, that vertex comes
   * first.
   */
  claim(literal: number, subject?: number): string {
    const [first, second] = verticesOf(this.points.length, literal);
    const v = second === subject ? second : first;
    const w = second === subject ? first : second;
    const is = literal > 0 ? 'is' : 'is not';
    return v === w ? `${v + 1} ${is} an end` : `${v + 1} ${is} joined to ${w + 1}`;
  }

  of(inference: Inference): string {
    const { source, objections, conclusion } = inference;
    const subject = 'v' in source ? source.v : undefined;
    // Two objections are not listed among the reasons. A third end becomes the conclusion, "so 14 would be a third
    // end". The edge that a partner clause starts from is already named in the premise.
    const thirdEnd = conclusion === null ? objections.find(({ kind }) => kind === 'three ends') : undefined;
    const isImplied = (objection: Objection) =>
      objection === thirdEnd || (source.kind === 'partner' && objection.literal < 0);
    const phrases = this.phrasesFor(
      objections.filter((objection) => !isImplied(objection)),
      subject,
    );
    const reasons = enumerated([...new Set(phrases)], 'and');
    const premise = this.premiseOf(inference);

    let outcome = conclusion === null ? null : this.claim(conclusion, subject);
    if (thirdEnd) outcome = this.claim(thirdEnd.literal).replace('is an end', 'would be a third end');
    if (outcome === null) return reasons === '' ? `${premise}.` : `${premise}. But ${reasons}.`;
    if (reasons === '') return `${premise}, so ${outcome}.`;
    // A sentence that starts with a number is hard to tell from the previous sentence, so it gets "But" in front.
    const start = /^\d/.test(reasons) ? `But ${reasons}` : reasons[0].toUpperCase() + reasons.slice(1);
    return `${premise}. ${start}, so ${outcome}.`;
  }

  private premiseOf({ source, clause }: Inference): string {
    if (source.kind === 'supposition') return `We supposed that ${this.claim(clause[0])}`;
    if (source.kind === 'lemma') throw new Error('a proof that is shown cites no lemma');
    if (source.kind === 'exit') {
      const members = checkpointsOf(source.members.map(({ v }) => v));
      return `Some edge must lead from ${enumerated(members, 'or')} to another checkpoint`;
    }
    const { v } = source;
    const edges = clause.filter((literal) => literal > 0).map((literal) => this.otherEnd(literal, v));
    const others = checkpointsOf(edges.filter((w) => w !== v));
    if (source.kind === 'needs') {
      if (others.length === 0) return `No two checkpoints make a wide angle at ${v + 1}`;
      return `Every wide angle at ${v + 1} uses ${enumerated(others, 'or')}`;
    }
    const edge = `At ${v + 1}, an edge from ${source.w + 1}`;
    if (others.length === 0) return `${edge} makes no wide angle with any checkpoint`;
    return `${edge} makes a wide angle only with ${enumerated(others, 'or')}`;
  }

  /** If several edges at one vertex are known to be absent, they share one phrase. */
  private phrasesFor(objections: readonly Objection[], subject: number | undefined): string[] {
    const isDeniedEdge = ({ kind, literal }: Objection) =>
      subject !== undefined && kind === 'denied' && literal > 0 && this.otherEnd(literal, subject) !== subject;
    const groups = groupBy(objections, isDeniedEdge);
    const phrases = (groups.get(false) ?? []).map((objection) => this.phraseFor(objection, subject));
    if (subject === undefined || !groups.has(true)) return phrases;
    const denied = (groups.get(true) ?? []).map(({ literal }) => this.otherEnd(literal, subject));
    return [`${subject + 1} is not joined to ${enumerated(checkpointsOf(denied), 'or')}`, ...phrases];
  }

  private phraseFor(objection: Objection, subject: number | undefined): string {
    if (objection.kind === 'denied') return this.claim(-objection.literal, subject);
    if (objection.kind === 'three ends') return 'both ends are taken';
    const { at, because } = objection;
    if (objection.kind === 'sharp turn') {
      const { from, to } = objection;
      return `the angle ${from + 1}-${at + 1}-${to + 1} is only ${sharpAngleText(this.points, [from, at, to], this.limitDegrees)}`;
    }
    const others = because.map((literal) => this.otherEnd(literal, at)).filter((w) => w !== at);
    const edges = enumerated(checkpointsOf(others), 'and');
    if (others.length === 1) return `the end ${at + 1} has its one edge (to ${edges})`;
    return `${at + 1} has both its edges (to ${edges})`;
  }

  private otherEnd(literal: number, v: number): number {
    const [first, second] = verticesOf(this.points.length, literal);
    return first === v ? second : first;
  }
}
