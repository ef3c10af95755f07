// Phrases that every kind of report shares.
import { counted, listed } from '../common/text.js';
import type { Origin } from '../grade/origin.js';
import type { GradedCase } from '../grade/result.js';
import { meanFraction, type GradedSet } from '../grade/set.js';
import { decimalsOf } from '../grade/table.js';
import { degrees, percentage, pointsOutOf, truncated } from './numbers.js';

export const NOT_APPLICABLE = '-';

export function scoreText({ score, maxScore, fraction }: GradedCase): string {
  return score === null || maxScore === null ? percentage(fraction) : pointsOutOf(score, maxScore);
}

/** The score without its maximum. */
export function pointsText({ score, fraction }: GradedCase): string {
  return score === null ? percentage(fraction) : truncated(score, 2);
}

export function zText({ z }: Pick<GradedCase, 'z'>): string {
  return z === null ? NOT_APPLICABLE : degrees(z, 3);
}

/**
 * Keeps a total just under its maximum unless every case has full marks, because a floating-point sum can round up to
 * the maximum.
 */
function heldUnder(value: number, max: number, isFull: boolean): number {
  return isFull ? value : Math.min(value, max * (1 - 1e-9));
}

export function meanText(cases: readonly GradedCase[]): string {
  const isFull = cases.every(({ status }) => status === 'full');
  return percentage(heldUnder(meanFraction(cases), 1, isFull));
}

/** The total, or the mean percentage of a set without points. */
export function totalText({ cases, total, table }: GradedSet): { label: string; value: string } {
  if (total === null) {
    return { label: 'Mean', value: `${meanText(cases)} over ${counted(cases.length, 'case')}` };
  }
  const full = cases.filter(({ name, status }) => status === 'full' && table.counting.has(name));
  const isFull = full.length === table.points.length;
  const sum = truncated(heldUnder(total.exact, total.max, isFull), decimalsOf(table.points) + 2);
  const caveat = total.rounded >= total.max && !isFull ? '; not every subtask is full' : '';
  return { label: 'Total', value: `${total.rounded} / ${total.max} (${sum} before rounding${caveat})` };
}

export const ORIGIN_WORDS = {
  official: { one: 'an official input', some: 'official inputs', all: 'the official inputs' },
  'stand-in': { one: 'one of our stand-ins', some: 'our stand-ins', all: 'our stand-ins, not the official inputs' },
} as const;

/**
 * Returns a sentence that says which inputs are official and which are stand-ins. It does not call any other input
 * unofficial, because our copy of the official inputs may be wrong.
 */
export function originText(inputs: readonly Pick<GradedCase, 'name' | 'origin'>[]): string | null {
  const clausesOn = (origin: Origin) => {
    const names = inputs.filter((input) => input.origin === origin).map(({ name }) => name);
    const { one, some, all } = ORIGIN_WORDS[origin];
    if (names.length === 0) return [];
    if (names.length === 1) return [`${names[0]} is ${one}`];
    return [names.length === inputs.length ? `These are ${all}` : `${listed(names)} are ${some}`];
  };
  const clauses = [...clausesOn('official'), ...clausesOn('stand-in')];
  if (clauses.length === 0) return null;
  return `${clauses.length > 1 ? 'This set is mixed: ' : ''}${clauses.join('; ')}.`;
}
