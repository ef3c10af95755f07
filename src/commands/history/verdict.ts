// The verdict on two runs, in words.
import { listed } from '../../common/text.js';
import type { Comparison, Finding } from './compare.js';
import { NOISE } from './t-tests.js';

/** A larger estimate is not shown, since nobody would run that many seeds. */
const MAX_ADVISED_SEEDS = 500;

/** Rounds to two decimals, or to two significant digits for a value under 0.1. */
const figure = (value: number) => (Math.abs(value) < 0.1 ? String(Number(value.toPrecision(2))) : value.toFixed(2));
const isZero = (value: number) => Math.abs(value) < NOISE;

export function intervalInWords(interval: readonly number[], unit = ''): string {
  return interval.map((end) => (isZero(end) ? '0' : `${end > 0 ? '+' : ''}${figure(end)}`) + unit).join(' to ');
}

function findingInWords({ a, b, confidence }: Comparison, { verdict, difference, interval }: Finding, unit: string) {
  const amount = `${figure(Math.abs(difference))}${unit} ${difference > 0 ? 'more' : 'less'}`;
  const range = interval ? ` (${intervalInWords(interval)}, with ${100 * confidence} % confidence)` : '';
  if (verdict !== 'unclear') return `${b} is ${verdict} than ${a}: ${amount} on average${range}.`;
  return `${b} scores ${isZero(difference) ? 'the same as' : `${amount} than`} ${a} on average${range}.`;
}

function adviceOn({ verdict, interval, seedsNeeded }: Finding, headStart: boolean): string {
  if (headStart) return 'There is no verdict, because a run that uses {BEST} builds on earlier runs.';
  if (interval === null) return 'There are too few seeds to test; run each with --repeat 10, and pass it "{SEED}".';
  // More seeds cannot narrow an interval that has no width.
  if (verdict !== 'unclear' || interval.every(isZero)) return '';
  const estimate = seedsNeeded !== null && seedsNeeded <= MAX_ADVISED_SEEDS ? `; try about ${seedsNeeded}` : '';
  return `More seeds are needed to tell which is better${estimate}.`;
}

export function verdictInWords(comparison: Comparison, hasPoints: boolean): string {
  const { b, z, cases, headStart } = comparison;
  const deciding = z ?? comparison;
  const { test, wins, losses, unpairedSeeds } = deciding;
  const sentences = [
    findingInWords(comparison, comparison, hasPoints ? ' points' : ' percentage points'),
    z && `In Z, ${findingInWords(comparison, z, '°')}`,
    test === 'cases' && cases.length > 1 && `${b} wins ${wins} and loses ${losses} of ${cases.length} cases.`,
    unpairedSeeds.length > 0 &&
      `The test leaves out seed ${listed(unpairedSeeds.map(String))}, which only one of the runs finished.`,
    adviceOn(deciding, headStart),
  ];
  return sentences.filter(Boolean).join(' ');
}
