// The runs in an output folder: from their records, or else from their raw files.
import { basename, join } from 'node:path';
import { groupBy } from '../../common/group-by.js';
import { readOutputFile } from '../../files/case-files.js';
import { namesIn, statOrNull } from '../../files/disk/read.js';
import { flattened, outputNameFor } from '../../files/pairing/names.js';
import { compareNames, isHidden } from '../../files/source/names.js';
import type { Note } from '../../format/note.js';
import { gradeCase } from '../../grade/case.js';
import { isRandomOrder } from '../../grade/fit.js';
import type { InputCase } from '../../grade/input-case.js';
import { hashOf, readRecord, type RecordedExecution, type RunRecord } from '../../best/record.js';
import { hasEnded } from '../../best/seed-totals.js';

export interface PastRun {
  name: string;
  /** The value of --name. It differs from `name` if that name was taken. */
  requestedName: string | null;
  started: string;
  /** `command`, `limits` and `headStart` are null if the run has no record. */
  command: readonly string[] | null;
  limits: { seconds: number | null; megabytes: number | null } | null;
  headStart: boolean | null;
  /** Whether the run used other inputs. Without a record, this is guessed from the angles of its routes. */
  otherInputs: boolean;
  /** The executions that were not interrupted, under the current names of their inputs. */
  executions: RecordedExecution[];
}

type Inputs = ReadonlyMap<string, InputCase & { hash: string }>;

/** For a record that lacks the value of --name, it is guessed from a folder name such as v2-3. */
const guessRequestedName = (folder: string) => /^(.+)-([2-9]|[1-9]\d+)$/.exec(basename(folder))?.[1] ?? null;

function withoutHead(folder: string, executions: RecordedExecution[], otherInputs: boolean): Omit<PastRun, 'name'> {
  const started = (statOrNull(folder)?.mtime ?? new Date(0)).toISOString();
  return {
    requestedName: guessRequestedName(folder),
    started,
    command: null,
    limits: null,
    headStart: null,
    otherInputs,
    executions,
  };
}

function fromRecord(
  folder: string,
  record: RunRecord,
  inputs: Inputs,
  withHash: ReadonlyMap<string, InputCase[]>,
): Omit<PastRun, 'name'> {
  if (record.head === null) return withoutHead(folder, record.executions.filter(hasEnded), false);
  const { name: requestedName = guessRequestedName(folder), started, command, headStart, options } = record.head;
  const limits = { seconds: options?.limits?.seconds ?? null, megabytes: options?.limits?.megabytes ?? null };
  const recorded = Object.entries(record.head.inputs);
  const nameNow = new Map(
    recorded.map(([name, hash]) => [name, inputs.get(name)?.hash === hash ? name : withHash.get(hash)?.[0].name]),
  );
  const unknown = [...nameNow.keys()].filter((name) => nameNow.get(name) === undefined);
  const otherInputs = unknown.length === recorded.length || unknown.some((name) => inputs.has(name));
  const executions = record.executions.filter(hasEnded).flatMap((execution) => {
    const name = nameNow.get(execution.name);
    return name === undefined ? [] : { ...execution, name };
  });
  return { requestedName, started, command, limits, headStart, otherInputs, executions };
}

function fromFiles(folder: string, inputs: Inputs): Omit<PastRun, 'name'> {
  const seeds = namesIn(folder).flatMap((name) => /^seed-(\d+)$/.exec(name)?.[1] ?? []);
  const places =
    seeds.length > 0
      ? seeds.map((seed) => ({ seed: Number(seed), path: join(folder, `seed-${seed}`) }))
      : [{ seed: null, path: folder }];
  const executions: RecordedExecution[] = [];
  let fitting = 0;
  let foreign = 0;
  for (const { seed, path } of places) {
    const names = new Set(namesIn(path));
    for (const input of inputs.values()) {
      const output = outputNameFor(input.name);
      if (!names.has(output) && !names.has(`${flattened(input.name)}.stderr`)) continue;
      const grading = gradeCase(input, readOutputFile(join(path, output), output));
      executions.push({ name: input.name, seed, ending: 'finished', z: grading.result.z });
      if (isRandomOrder(input, grading)) foreign++;
      else if (grading.route) fitting++;
    }
  }
  return withoutHead(folder, executions, foreign > fitting);
}

/** Returns the runs in the order in which they started. */
export function pastRunsIn(runsFolder: string, cases: readonly InputCase[]): { runs: PastRun[]; notes: Note[] } {
  const inputs: Inputs = new Map(cases.map((input) => [input.name, { ...input, hash: hashOf(input) }]));
  const withHash = groupBy(inputs.values(), ({ hash }) => hash);
  const names = namesIn(runsFolder).filter(
    (name) => !isHidden(name) && statOrNull(join(runsFolder, name))?.isDirectory(),
  );
  const notes: Note[] = [];
  const runs = names.sort(compareNames).map((name) => {
    const folder = join(runsFolder, name);
    const record = readRecord(folder);
    notes.push(...(record?.notes ?? []));
    return { name, ...(record ? fromRecord(folder, record, inputs, withHash) : fromFiles(folder, inputs)) };
  });
  return { runs: runs.sort((a, b) => Date.parse(a.started) - Date.parse(b.started)), notes };
}
