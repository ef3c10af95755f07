// The runs of an output folder with their scores, and how some of them compare.
import { join } from 'node:path';
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import { listed, quote } from '../../common/text.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import type { Note } from '../../format/note.js';
import type { GradedSet } from '../../grade/set.js';
import { RUNS_FOLDER } from '../../best/journal.js';
import { loadAll } from '../../files/choice/choose-routes.js';
import { gradeSet, NO_OUTPUT } from '../../files/choice/grade-set.js';
import { compare, type Comparison } from './compare.js';
import { pastRunsIn, type PastRun } from './past-runs.js';
import { angleScale, mean, medianZ, pointsScale, seedTotals, type Scale } from '../../best/seed-totals.js';
import { NOISE } from './t-tests.js';

export interface ListedRun extends Omit<PastRun, 'executions'> {
  /** How many seeds it had. */
  seeds: number;
  /** Null if cases were skipped. */
  meanTotal: number | null;
  /** The same on the cases that it ran. Null if no seed has ended on all of those. */
  meanOfItsCases: number | null;
  /** The cases that it ran. `causes` says why executions failed, where the record has that. */
  cases: { name: string; medianZ: number | null; failures: number; causes: string[] }[];
}

export interface RankedRun {
  name: string;
  /** Both are on the cases that all the ranked runs share. */
  mean: number;
  meanZ: number;
  /** Whether it is the best, or cannot be told from that. A run with a head start takes no part in this. */
  isLikeBest: boolean;
  headStart: boolean;
}

export interface History {
  runs: ListedRun[];
  comparison: Comparison | null;
  /** Of the runs that were named, the best first. */
  ranking: RankedRun[] | null;
  /** Where no runs were named and none can be compared, why the last two cannot. */
  obstacle: Obstacle | null;
  /** Whether totals are points, and not mean percentages. */
  hasPoints: boolean;
  cases: Scale['cases'];
  notes: Note[];
}

export interface Obstacle {
  names: string[];
  cause:
    | 'is the only run'
    | 'had a head start'
    | 'was made on other inputs'
    | 'has no finished seed'
    | 'have no case in common';
}

/** The set's points on the cases that all these runs have. */
function sharedScale(runs: readonly PastRun[], set: GradedSet): Scale {
  const ran = runs.map(({ executions }) => new Set(executions.map(({ name }) => name)));
  return pointsScale(
    set,
    set.cases.filter(({ name }) => ran.every((names) => names.has(name))),
  );
}

function obstacleTo(runs: readonly PastRun[], set: GradedSet): Obstacle | null {
  const scale = sharedScale(runs, set);
  const unfinished = runs.find(({ executions }) => seedTotals(executions, scale).length === 0);
  if (scale.cases.length > 0 && !unfinished) return null;
  const foreign = runs.find(({ otherInputs }) => otherInputs);
  if (foreign) return { names: [foreign.name], cause: 'was made on other inputs' };
  if (unfinished) return { names: [unfinished.name], cause: 'has no finished seed' };
  return { names: runs.map(({ name }) => name), cause: 'have no case in common' };
}

/** Runs that were not named are compared only if that is fair. */
function obstacleToUnnamed(runs: readonly PastRun[], set: GradedSet): Obstacle | null {
  const unfair = runs.find(({ headStart, otherInputs }) => headStart || otherInputs);
  if (unfair) {
    return { names: [unfair.name], cause: unfair.otherInputs ? 'was made on other inputs' : 'had a head start' };
  }
  return runs.length < 2 ? { names: [runs[0].name], cause: 'is the only run' } : obstacleTo(runs, set);
}

function listRun(past: PastRun, set: GradedSet, fullScale: Scale): ListedRun {
  const { executions, ...run } = past;
  const scale = sharedScale([past], set);
  const totals = scale.cases.length > 0 ? seedTotals(executions, scale) : [];
  const byCase = groupBy(executions, ({ name }) => name);
  const cases = scale.cases.map(({ name }) => {
    const own = byCase.get(name) ?? [];
    const failed = own.filter(({ z }) => z === null);
    const causes = failed.flatMap(
      ({ message, ending }) => message ?? (ending === 'finished' ? [] : `${name}: ${ending}`),
    );
    return { name, medianZ: medianZ(own), failures: failed.length, causes: [...new Set(causes)] };
  });
  const meanOfItsCases = totals.length > 0 ? mean(totals) : null;
  const meanTotal = cases.length === fullScale.cases.length ? meanOfItsCases : null;
  const seeds = meanTotal === null ? new Set(executions.map(({ seed }) => seed)).size : totals.length;
  return { ...run, seeds, meanTotal, meanOfItsCases, cases };
}

function latestFairPair(runs: readonly PastRun[], set: GradedSet): PastRun[] {
  for (let later = runs.length - 1; later > 0; later--) {
    const earlier = runs.slice(0, later).findLast((run) => obstacleToUnnamed([run, runs[later]], set) === null);
    if (earlier) return [earlier, runs[later]];
  }
  return [];
}

function runsNamed(names: readonly string[], runs: readonly PastRun[], set: GradedSet): PastRun[] {
  const named = names.map((name) => {
    const run = runs.find((one) => one.name === name);
    if (run) return run;
    const latest = listed(runs.map((one) => one.name).reverse());
    throw new AerobaticsError(`there is no run ${quote(name)}; the latest are ${latest}`);
  });
  const obstacle = obstacleTo(named, set);
  if (obstacle) throw new AerobaticsError(`cannot compare these runs: ${listed(obstacle.names)} ${obstacle.cause}`);
  return named;
}

function rankingOf(runs: readonly PastRun[], scale: Scale, hasPoints: boolean): RankedRun[] {
  const rows = runs.map((run) => ({
    run,
    mean: mean(seedTotals(run.executions, scale)),
    meanZ: mean(seedTotals(run.executions, angleScale(scale))),
  }));
  rows.sort((a, b) => (Math.abs(a.mean - b.mean) < NOISE ? b.meanZ - a.meanZ : b.mean - a.mean));
  const best = rows.find(({ run }) => !run.headStart) ?? rows[0];
  return rows.map(({ run, ...means }) => {
    const { verdict, zVerdict, headStart } = compare(best.run, run, scale, hasPoints);
    return {
      name: run.name,
      ...means,
      isLikeBest: !headStart && verdict !== 'worse' && zVerdict !== 'worse',
      headStart,
    };
  });
}

/** `names` are those of the runs to rank. Without any, the last two are compared. */
export function historyOf(inputs: InputSet, folder: string, names: readonly string[]): History {
  const loaded = loadAll(inputs);
  const { set } = gradeSet(inputs, NO_OUTPUT, loaded);
  const { runs, notes } = pastRunsIn(join(folder, RUNS_FOLDER), loaded.cases);
  if (runs.length === 0) {
    throw new AerobaticsError(`there are no runs in ${folder}; give the folder that run had as its -o`);
  }
  const chosen = names.length > 0 ? runsNamed(names, runs, set) : latestFairPair(runs, set);
  const scale = sharedScale(chosen, set);
  const fullScale = pointsScale(set);
  const hasPoints = set.total !== null;
  return {
    runs: runs.map((run) => listRun(run, set, fullScale)),
    comparison: chosen.length === 2 ? compare(chosen[0], chosen[1], scale, hasPoints) : null,
    ranking: names.length > 0 ? rankingOf(chosen, scale, hasPoints) : null,
    obstacle: chosen.length === 0 ? obstacleToUnnamed(runs.slice(-2), set) : null,
    hasPoints,
    cases: fullScale.cases,
    notes: [...inputs.notes, ...notes],
  };
}
