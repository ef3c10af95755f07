// A program on each chosen input of a set, perhaps several times over.
import { basename } from 'node:path';
import type { Writer } from '../../files/writer.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { filesNamedBy, watchProgramFiles } from '../../process/program.js';
import type { BestFile } from '../../best/best-file.js';
import { caseNumberFor, chooseCases } from '../../files/choice/choose-cases.js';
import { summarizeFor } from '../../files/choice/choose-routes.js';
import { executeCases, type ExecutionEvents, type ExecutionOptions } from './execute-cases.js';
import { beginGuard, endGuard } from './guard.js';
import { statOrNull } from '../../files/disk/read.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { summarize } from '../../grade/set.js';
import type { OutputFolder } from '../../best/output-folder.js';
import { runNote } from './notes.js';
import { ownFilesOf } from './own-files.js';
import { mentions } from './placeholders.js';
import { RawFolders } from './raw-files.js';
import { combineRepeats, type RunResult } from './results.js';
import { claimRunFolder, keepUnlessEmpty } from './run-folder.js';
import { chooseScratchRoot } from './scratch.js';
import type { Note } from '../../format/note.js';
import { addToRecord, hashOf, type RecordHead } from '../../best/record.js';

export interface RunOptions extends ExecutionOptions {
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
    name: options.name ?? null,
    started: new Date().toISOString(),
    options: given,
    headStart: mentions(command, 'BEST'),
    inputs: Object.fromEntries(files.map(({ input }) => [input.name, hashOf(input)])),
  };
}

const gradeBest = (inputs: InputSet, files: readonly BestFile[], mode: ReadMode) =>
  summarizeFor(
    inputs,
    files.map((file) => file.grade(mode).result),
  );

/** The cases to run, and the files to guard. Throws if the run would write over a file that it must protect. */
function load(inputs: InputSet, { files, unsettled }: OutputFolder, options: RunOptions) {
  const before = gradeBest(inputs, files, options.mode);
  const numberOf = new Map(before.cases.map((result) => [result.name, caseNumberFor(result, before)]));
  const names = chooseCases(before, options.only, options.isUnsolvedOnly);
  options.writer.protect(filesNamedBy(options.command));
  const holdsNoRoute = (file: BestFile) => file.best() === null && statOrNull(file.path)?.size !== 0;
  options.writer.claim(files.filter(holdsNoRoute).map(({ path }) => path));

  const all = files.map((best, index) => ({
    best,
    ownFiles: ownFilesOf(best, inputs.files[index], inputs),
    number: numberOf.get(best.input.name) ?? '',
  }));
  const chosen = all.filter(({ best }) => names.has(best.input.name));
  const run = new Set(chosen.map(({ best }) => best));
  // A killed run's journal guards an output that cannot be written, so that need not fail this run too.
  const stored = files.filter((file) => run.has(file) || !unsettled.has(file.name));
  return { chosen, guarded: { stored, run, others: all.flatMap(({ ownFiles }) => ownFiles.slice(1)) } };
}

/** `rawFolders` are the folders that hold raw files. `isSettled` is false if a best route could not be put back. */
export async function runCases(
  inputs: InputSet,
  folder: OutputFolder,
  options: RunOptions,
): Promise<{ run: RunResult; rawFolders: string[]; isSettled: boolean }> {
  const { chosen, guarded } = load(inputs, folder, options);
  const getsPaths = (['INPUT', 'OUTPUT', 'BEST'] as const).some((name) => mentions(options.command, name));
  const scratch = chooseScratchRoot(getsPaths);
  const notes = [...options.program.notes, ...scratch.notes];
  const noteProgramChanges = watchProgramFiles(options.command);
  const guard = await beginGuard(options.folder, guarded);
  const previous = chosen.map(({ best }) => best.best()?.z ?? null);

  let executed;
  let ended;
  let raw;
  let runFolder = null;
  try {
    runFolder = claimRunFolder(options.folder, options.name);
    notes.push(...addToRecord(runFolder, headOf([...guarded.run], options)));
    raw = new RawFolders(runFolder, scratch.root);
    executed = await executeCases(chosen, { rawFolders: raw, scratchRoot: scratch.root, guard }, options);
  } finally {
    ended = await endGuard(guard);
    options.events.onReplaced([...guarded.stored, ...guarded.others].flatMap((file) => file.notes));
    if (runFolder !== null && !keepUnlessEmpty(runFolder)) runFolder = null;
  }
  notes.push(executed.note, ...ended.notes, noteProgramChanges());

  const best = gradeBest(inputs, folder.files, options.mode);
  const results = executed.results.map((repeats, index) => combineRepeats(repeats, previous[index]));
  const { cases, total } = summarize(results, best.table);
  const isWhole = chosen.length === folder.files.length;
  const savedAs = runFolder && basename(runFolder);
  if (options.name && savedAs && savedAs !== options.name) {
    notes.push(runNote('name taken', { runs: [options.name], savedAs }));
  }
  const rawFolders = [...raw.used].filter((path) => statOrNull(path) !== null);
  const run = {
    cases,
    total: isWhole ? total : null,
    table: best.table,
    notes: [...notes, ...best.notes],
    best,
    runFolder: rawFolders.includes(raw.runFolder) ? raw.runFolder : (rawFolders.at(0) ?? runFolder),
  };
  return { run, rawFolders, isSettled: ended.isSettled };
}
