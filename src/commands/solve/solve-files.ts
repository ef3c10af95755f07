// The steps of `solve`: reads one input or a set from the command line's paths, and runs the solver on each case.
import { readInputBytes } from '../../files/case-files.js';
import { prepareToWrite } from '../../files/disk/write.js';
import type { Writer } from '../../files/writer.js';
import { readInputCase, type InputCase } from '../../grade/input-case.js';
import type { GradedSet } from '../../grade/set.js';
import type { SolveOptions } from '../../solve/options.js';
import { BestFile } from '../../best/best-file.js';
import { chooseCases } from '../../files/choice/choose-cases.js';
import { bestFilesFor } from '../../best/output-folder.js';
import { summarizeFor } from '../../files/choice/choose-routes.js';
import { openInputs, openOneInput } from '../../files/open-files.js';
import { solveNote } from './notes.js';
import { solveAll } from './side-by-side.js';
import { asItStands, type Solved, type SolvedCase } from '../../best/solve-case.js';
import type { Note } from '../../format/note.js';
import { dirname } from 'node:path';
import { finishKilledRuns } from '../../best/finish-run.js';

export interface SolveEvents {
  /**
   * Called after all files have been read and checked. Returns the function that solves one input and, if `file` is
   * given, stores a better route in it.
   */
  onReady(notes: Note[]): (input: InputCase, file: BestFile | null, options: SolveOptions) => Promise<Solved>;
  /** Receives the notes about the search and about any replaced files. It is called even if solving fails. */
  onNotes(notes: Note[]): void;
}

function outOfTimeNotes(cases: readonly Solved[]): Note[] {
  const files = cases.filter(({ isPremature }) => isPremature).map(({ result }) => result.name);
  return files.length > 0 ? [solveNote('out of time', { files })] : [];
}

function readOneInput(source: string | number, writer: Writer): InputCase {
  if (typeof source === 'string') return openOneInput(source, writer).input;
  writer.protect([source]);
  return readInputCase(readInputBytes(source), 'standard input');
}

/** `source` is a path, or the descriptor of standard input. Without `out`, nothing is written. */
export async function solveOne(
  source: string | number,
  out: string | undefined,
  options: SolveOptions,
  events: SolveEvents,
  writer: Writer,
): Promise<Solved> {
  const input = readOneInput(source, writer);
  const solveInput = async (file: BestFile | null, notes: Note[]) => {
    const solved = await events.onReady(notes)(input, file, options);
    events.onNotes(outOfTimeNotes([solved]));
    return solved;
  };
  if (out === undefined) return solveInput(null, []);

  writer.claim([out]);
  prepareToWrite(out);
  const file = new BestFile(out, input);
  const { notes } = await finishKilledRuns(dirname(out), (entry) => (entry.file === file.name ? input : undefined));
  try {
    return await solveInput(file, notes);
  } finally {
    events.onNotes(file.notes);
  }
}

/**
 * The set has a row for every case, even for those that `only` leaves out. `chosen` are the names of the cases that
 * were solved.
 */
export async function solveSet(
  inputPath: string,
  out: string,
  only: string | undefined,
  options: SolveOptions,
  events: SolveEvents,
  writer: Writer,
): Promise<{ set: GradedSet<SolvedCase>; chosen: Set<string> }> {
  const inputs = openInputs(inputPath, writer);
  const { files, notes } = await bestFilesFor(inputs, out, writer);
  const before = files.map((file) => file.grade().result);
  const chosen = chooseCases(summarizeFor(inputs, before), only, false);
  const chosenFiles = files.filter(({ input }) => chosen.has(input.name));
  for (const { path } of chosenFiles) prepareToWrite(path);

  const solveInput = events.onReady(notes);
  try {
    const solved = await solveAll(chosenFiles, options, (file, share) => solveInput(file.input, file, share));
    events.onNotes(outOfTimeNotes([...solved.values()]));
    const cases = files.map((file) => (solved.get(file) ?? asItStands(file)).result);
    return { set: summarizeFor(inputs, cases), chosen };
  } finally {
    events.onNotes(files.flatMap((file) => file.notes));
  }
}
