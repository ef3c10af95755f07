// The runs of an output folder with their scores, and how two of them compare.
import { join } from 'node:path';
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import { listed, quote } from '../../common/text.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { RUNS_FOLDER } from '../best/journal.js';
import { loadAll } from '../grade/choose-routes.js';
import { gradeSet, NO_OUTPUT } from '../grade/grade-set.js';
import { pastRunsIn, type PastRun } from './past-runs.js';
import { mean, medianZ, seedTotals, weightedCases, type WeightedCase } from './seed-totals.js';
import { CONFIDENCE, differenceOf, type Difference } from './welch.js';

export interface ListedRun extends Omit<PastRun, 'executions'> {
  /** How many seeds it had. */
  seeds: number;
  /** Null if cases were skipped. */
  meanTotal: number | null;
  /** The cases that it ran. */
  cases: { name: string; medianZ: number | null; failures: number }[];
}

export interface Comparison extends Difference {
  a: string;
  b: string;
  confidence: number;
  /** Whether either had a head start, which leaves the verdict unclear. */
  headStart: boolean;
  /** The cases that both ran. `difference` is in the mean score. */
  cases: { name: string; medianZA: number | null; medianZB: number | null; difference: number }[];
}

export interface History {
  runs: ListedRun[];
  comparison: Comparison | null;
  /** Whether totals are the contest's points, and not mean percentages. */
  hasPoints: boolean;
  cases: WeightedCase[];
}

const executionsOn = ({ executions }: PastRun, name: string) => executions.filter((one) => one.name === name);

function listRun({ executions, ...run }: PastRun, cases: readonly WeightedCase[]): ListedRun {
  const totals = seedTotals(executions, cases);
  const byCase = groupBy(executions, ({ name }) => name);
  const ran = cases.flatMap(({ name }) => {
    const own = byCase.get(name);
    return own ? { name, medianZ: medianZ(own), failures: own.filter(({ z }) => z === null).length } : [];
  });
  const seeds = totals.length || new Set(executions.map(({ seed }) => seed)).size;
  return { ...run, seeds, meanTotal: totals.length > 0 ? mean(totals) : null, cases: ran };
}

/** Null unless each has a seed that has ended on all the cases that they share. */
function compare(a: PastRun, b: PastRun, cases: readonly WeightedCase[]): Comparison | null {
  const [inA, inB] = [a, b].map(({ executions }) => new Set(executions.map(({ name }) => name)));
  const shared = cases.filter(({ name }) => inA.has(name) && inB.has(name));
  const [totalsA, totalsB] = [a, b].map(({ executions }) => seedTotals(executions, shared));
  if (shared.length === 0 || totalsA.length === 0 || totalsB.length === 0) return null;
  const rows = shared.map((one) => {
    const [ofA, ofB] = [a, b].map((run) => executionsOn(run, one.name));
    const difference = mean(seedTotals(ofB, [one])) - mean(seedTotals(ofA, [one]));
    return { name: one.name, medianZA: medianZ(ofA), medianZB: medianZ(ofB), difference };
  });
  const headStart = Boolean(a.headStart || b.headStart);
  // Repeats that build on each other are no sample, and so count as a single seed.
  const found = headStart ? differenceOf([mean(totalsA)], [mean(totalsB)]) : differenceOf(totalsA, totalsB);
  return { a: a.name, b: b.name, ...found, confidence: CONFIDENCE, headStart, cases: rows };
}

function compareLatest(runs: readonly PastRun[], cases: readonly WeightedCase[]): Comparison | null {
  const fair = runs.filter(
    ({ headStart, otherInputs, executions }) => !headStart && !otherInputs && executions.length > 0,
  );
  for (let later = fair.length - 1; later > 0; later--) {
    for (let earlier = later - 1; earlier >= 0; earlier--) {
      const comparison = compare(fair[earlier], fair[later], cases);
      if (comparison) return comparison;
    }
  }
  return null;
}

function compareNamed(runs: readonly PastRun[], names: readonly string[], cases: readonly WeightedCase[]): Comparison {
  const [a, b] = names.map((name) => {
    const run = runs.find((one) => one.name === name);
    if (run) return run;
    const latest = listed(runs.map((one) => one.name).reverse());
    throw new AerobaticsError(`there is no run ${quote(name)}; the latest are ${latest}`);
  });
  const comparison = compare(a, b, cases);
  if (comparison) return comparison;
  const foreign = [a, b].find(({ otherInputs }) => otherInputs);
  const cause = foreign ? `${foreign.name} was made on other inputs` : 'they have no case in common';
  throw new AerobaticsError(`cannot compare the runs ${a.name} and ${b.name}: ${cause}`);
}

/** `names` are those of the two runs to compare, or none. */
export function historyOf(inputs: InputSet, folder: string, names: readonly string[]): History {
  const loaded = loadAll(inputs);
  const { set } = gradeSet(inputs, NO_OUTPUT, loaded);
  const cases = weightedCases(set);
  const runs = pastRunsIn(join(folder, RUNS_FOLDER), loaded.cases);
  if (runs.length === 0) {
    throw new AerobaticsError(`there are no runs in ${folder}; give the folder that run had as its -o`);
  }
  const comparison = names.length > 0 ? compareNamed(runs, names, cases) : compareLatest(runs, cases);
  return { runs: runs.map((run) => listRun(run, cases)), comparison, hasPoints: set.total !== null, cases };
}
