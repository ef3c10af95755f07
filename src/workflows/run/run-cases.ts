// A program on each chosen input of a set, perhaps several times over.
import { failureNote } from '../../files/disk/write.js';
import type { Writer } from '../../files/writer.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { filesNamedBy, watchProgramFiles } from '../../run/program.js';
import type { BestFile } from '../best/best-file.js';
import { caseNumberFor, chooseCases } from '../best/choose-cases.js';
import { summarizeFor } from '../grade/choose-routes.js';
import { executeCases, type ExecutionEvents, type ExecutionOptions } from './execute-cases.js';
import { Guard } from './guard.js';
import { ownFilesOf } from './own-files.js';
import { mentions } from './placeholders.js';
import { combineRepeats, type RunResult } from './results.js';
import { claimRunFolder, keepUnlessEmpty } from './run-folder.js';
import { chooseScratchRoot } from './scratch.js';
import type { Note } from '../../format/note.js';
import { addToRecord, hashOf, type RecordHead } from '../history/record.js';

export interface RunOptions extends ExecutionOptions {
  /** The output folder. */
  folder: string;
  name?: string;
  only?: string;
  isUnsolvedOnly: boolean;
  events: RunEvents;
  writer: Writer;
}

export interface RunEvents extends ExecutionEvents {
  /** Called with the notes on the files that were replaced or put back, even when the run fails. */
  onReplaced(notes: Note[]): void;
}

function headOf(files: readonly BestFile[], options: RunOptions): RecordHead {
  const { command, jobs, repeat, seed, limits, mode, only, isUnsolvedOnly } = options;
  const given = { jobs, repeat, seed, limits, mode, only, unsolved: isUnsolvedOnly };
  return {
    command,
    started: new Date().toISOString(),
    options: given,
    headStart: mentions(command, 'BEST'),
    inputs: Object.fromEntries(files.map(({ input }) => [input.name, hashOf(input)])),
  };
}

/**
 * `files` has the file in the output folder for every input, whether or not its case is chosen. `isSettled` is false if
 * a best route could not be put back.
 */
export async function runCases(
  inputs: InputSet,
  files: readonly BestFile[],
  options: RunOptions,
): Promise<{ run: RunResult; isSettled: boolean }> {
  const gradeBest = () =>
    summarizeFor(
      inputs,
      files.map((file) => file.grade(options.mode).result),
    );
  const before = gradeBest();
  const numberOf = new Map(before.cases.map((result) => [result.name, caseNumberFor(result, before)]));
  const names = chooseCases(before, options.only, options.isUnsolvedOnly);
  options.writer.spare(filesNamedBy(options.command));
  options.writer.claim(
    files.filter((file) => file.route() === null && file.readBytes()?.length !== 0).map(({ path }) => path),
  );
  const getsPaths = (['INPUT', 'OUTPUT', 'BEST'] as const).some((name) => mentions(options.command, name));
  const scratch = chooseScratchRoot(getsPaths);
  const notes = [...options.program.notes, ...scratch.notes];

  const all = files.map((best, index) => ({
    best,
    ownFiles: ownFilesOf(best, inputs.files[index], inputs),
    number: numberOf.get(best.input.name) ?? '',
  }));
  const chosen = all.filter(({ best }) => names.has(best.input.name));
  const guarded = all.flatMap(({ ownFiles }) => ownFiles);
  const noteProgramChanges = watchProgramFiles(options.command);
  const toRun = new Set(chosen.map(({ best }) => best));
  const guard = await Guard.begin(
    options.folder,
    files,
    toRun,
    all.flatMap(({ ownFiles }) => ownFiles.slice(1)),
  );
  const previous = chosen.map(({ best }) => guard.zOf(best));

  let executed;
  let isSettled;
  let runFolder = null;
  try {
    runFolder = claimRunFolder(options.folder, options.name);
    notes.push(...addToRecord(runFolder, headOf([...toRun], options)));
    executed = await executeCases(chosen, { runFolder, scratchRoot: scratch.root, guard }, options);
  } finally {
    isSettled = await guard.end();
    for (const { best } of chosen) {
      await best.makeCanonical().catch((error) => notes.push(failureNote(best.path, error)));
    }
    options.events.onReplaced(guarded.flatMap(({ notes }) => notes));
    if (runFolder !== null && !keepUnlessEmpty(runFolder)) runFolder = null;
  }
  notes.push(executed.note, ...guard.failures, noteProgramChanges());

  const best = gradeBest();
  const rowOf = new Map(best.cases.map(({ name }, row) => [name, row]));
  const cases = executed.results.map((repeats, index) => combineRepeats(repeats, previous[index]));
  cases.sort((a, b) => (rowOf.get(a.name) ?? 0) - (rowOf.get(b.name) ?? 0));
  const total = chosen.length === files.length ? summarizeFor(inputs, cases).total : null;
  return { run: { cases, total, table: best.table, notes: [...notes, ...best.notes], best, runFolder }, isSettled };
}
