// Ranks contestants. The task's statement does not say how several submissions count, so we offer two rules.
import type { Total } from '../task/score.js';
import { isBetter, type CaseScore } from './result.js';
import { exactScoreIn, meanFraction, summarize, type GradedSet } from './set.js';
import { tableOfResults } from './table.js';

/** The first rule is the default. */
export const RANKING_RULES = ['best-per-subtask', 'best-submission'] as const;
export type RankingRule = (typeof RANKING_RULES)[number];

export interface Submission<Case extends CaseScore> {
  /** The folder or zip that the submission came from. */
  source?: string | null;
  /** A result for each input. */
  cases: readonly Case[];
}

export interface Entrant<Case extends CaseScore> {
  name: string;
  /** There is at least one submission. */
  submissions: readonly Submission<Case>[];
}

export interface Sourced {
  /** The folder or zip that the output came from. */
  source: string | null;
}

export interface RankedEntrant<Case extends CaseScore = CaseScore> {
  /** Ranks count from 1. When two share rank 1, the next has rank 3. */
  rank: number;
  name: string;
  /** Null if the cases have no points. Contestants are then ranked by their mean percentage. */
  total: Total | null;
  cases: (Case & Sourced)[];
}

export type Unranked<Case extends CaseScore = CaseScore> = Omit<RankedEntrant<Case>, 'rank'>;

function withSource<Case extends CaseScore>({ source = null, cases }: Submission<Case>): (Case & Sourced)[] {
  return cases.map((result) => ({ ...result, source: result.status === 'missing' ? null : source }));
}

/** Picks the best result for each case. An invalid output beats a missing one, since its message says more. */
function bestOfEach<Case extends CaseScore>(submissions: readonly Case[][]): Case[] {
  const best = new Map<string, Case>();
  for (const result of submissions.flat()) {
    const held = best.get(result.name);
    const fillsGap = held?.status === 'missing' && result.status !== 'missing';
    if (!held || fillsGap || isBetter(result, held)) best.set(result.name, result);
  }
  return [...best.values()];
}

/** Returns the submission with the best score. A tie goes to the larger sum of Z, and then to the earlier one. */
export function bestSubmission<One extends { cases: readonly CaseScore[] }>(
  submissions: readonly One[],
  set: GradedSet<CaseScore>,
): One | undefined {
  const ranked = submissions.map((submission) => ({
    submission,
    score: exactScoreIn(set, submission.cases),
    angles: submission.cases.reduce((sum, { z }) => sum + (z === null ? 0 : z + 1), 0),
  }));
  return ranked.sort((a, b) => b.score - a.score || b.angles - a.angles).at(0)?.submission;
}

export function scoreContestant<Case extends CaseScore>(
  { name, submissions }: Entrant<Case>,
  rule: RankingRule,
): Unranked<Case> {
  const table = tableOfResults(submissions[0].cases);
  const sets = submissions.map((submission) => summarize(withSource(submission), table));
  const whole = rule === 'best-submission' ? bestSubmission(sets, sets[0]) : undefined;
  const { total, cases } = whole ?? summarize(bestOfEach(sets.map((set) => set.cases)), table);
  return { name, total, cases };
}

/** Rows with equal rounded totals share a rank. They are listed by their exact totals, and then in the order given. */
export function assignRanks<Row extends Unranked>(rows: readonly Row[]): (Row & { rank: number })[] {
  const scored = rows
    .map((row) => ({ row, exact: row.total?.exact ?? meanFraction(row.cases) }))
    .sort((a, b) => b.exact - a.exact);
  let rank = 0;
  let rankScore = NaN;
  return scored.map(({ row, exact }, index) => {
    const score = row.total?.rounded ?? exact;
    // A tolerance is needed, because summing the same fractions in another order changes the last bits.
    const isTied = Math.abs(score - rankScore) < 1e-12;
    if (!isTied) {
      rank = index + 1;
      rankScore = score;
    }
    return { rank, ...row };
  });
}
