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
import { mean, meanSeconds, medianZ, pointsScale, seedTotals, type Scale } from '../../best/seed-totals.js';
import { historyNote } from './notes.js';
import { rankingOf, type RankedRun } from './ranking.js';
import type { RecordedExecution } from '../../best/record.js';

export interface ListedRun extends Omit<PastRun, 'executions' | 'requestedName'> {
  /** The number of seeds that the run had. */
  seeds: number;
  /** The mean total over the seeds. Null if the run skipped cases. */
  meanTotal: number | null;
  /** The mean total over only the cases that this run included. Null if no seed finished all of them. */
  meanOfItsCases: number | null;
  /** The most points that those cases can score. Null in a set without points. */
  maxOfItsCases: number | null;
  /** The mean running time of one execution. Null without a record. */
  meanSeconds: number | null;
  /** The graded files that another program may have written. */
  gradedFiles: string[];
  /** The cases that this run included. `causes` lists the recorded reasons for its failures. */
  cases: { name: string; medianZ: number | null; failures: number; causes: string[] }[];
}

export interface History {
  runs: ListedRun[];
  comparison: Comparison | null;
  /** The runs that were named, or else the two that are compared. The best run comes first. */
  ranking: RankedRun[];
  /** The most points that the cases of the ranking can score. Null in a set without points. */
  rankingMax: number | null;
  /** Why the last two runs cannot be compared. Null if runs were named, or a pair was found. */
  obstacle: Obstacle | null;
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

/** Returns the scale for the cases that all these runs included. */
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

const gradedFilesOf = (executions: readonly RecordedExecution[]) => [
  ...new Set(executions.flatMap(({ gradedFile }) => gradedFile ?? [])),
];

function listRun(past: PastRun, set: GradedSet, fullScale: Scale): ListedRun {
  const { name, started, command, limits, headStart, otherInputs, executions } = past;
  const run = { name, started, command, limits, headStart, otherInputs };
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
  return {
    ...run,
    seeds,
    meanTotal,
    meanOfItsCases,
    maxOfItsCases: scale.max,
    meanSeconds: meanSeconds(executions),
    gradedFiles: gradedFilesOf(executions),
    cases,
  };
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

/** Warns if the name of a chosen run was given again later, and the newest such run is not among the chosen runs. */
function noteOnNewerRuns(names: readonly string[], runs: readonly PastRun[], paths: readonly string[]): Note {
  const newest = names.map((name) => {
    const latest = runs.findLast((run) => run.name === name || run.requestedName === name)?.name ?? name;
    return names.includes(latest) ? name : latest;
  });
  return historyNote('newer run', {
    runs: names.filter((name) => !newest.includes(name)),
    savedAs: newest.filter((name) => !names.includes(name)),
    command: { name: 'history', paths: [...paths, ...newest] },
  });
}

/** Warns about the runs whose scores on the scale's cases may be another program's work. */
function noteOnDoubt(runs: readonly PastRun[], { cases }: Scale): Note {
  const counting = new Set(cases.map(({ name }) => name));
  const countedIn = (run: PastRun) => run.executions.filter(({ name }) => counting.has(name));
  return historyNote('doubtful score', {
    runs: runs.filter((run) => gradedFilesOf(countedIn(run)).length > 0).map(({ name }) => name),
    gradedFiles: gradedFilesOf(runs.flatMap(countedIn)),
  });
}

/** `names` lists the runs to rank. If it is empty, the last two comparable runs are compared. */
export function historyOf(inputs: InputSet, folder: string, names: readonly string[]): History {
  const loaded = loadAll(inputs);
  const { set } = gradeSet(inputs, NO_OUTPUT, loaded);
  const { runs, notes } = pastRunsIn(join(folder, RUNS_FOLDER), loaded.cases);
  if (runs.length === 0) {
    throw new AerobaticsError(`there are no runs in ${folder}; give the output folder that you gave to run with -o`);
  }
  const chosen = names.length > 0 ? runsNamed(names, runs, set) : latestFairPair(runs, set);
  const scale = sharedScale(chosen, set);
  const fullScale = pointsScale(set);
  return {
    runs: runs.map((run) => listRun(run, set, fullScale)),
    comparison: chosen.length === 2 ? compare(chosen[0], chosen[1], scale) : null,
    ranking: rankingOf(chosen, scale),
    rankingMax: scale.max,
    obstacle: chosen.length === 0 ? obstacleToUnnamed(runs.slice(-2), set) : null,
    cases: fullScale.cases,
    notes: [
      ...inputs.notes,
      ...notes,
      noteOnNewerRuns(names, runs, [inputs.source.path, folder]),
      noteOnDoubt(chosen, scale),
    ],
  };
}
