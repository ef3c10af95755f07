// The last step of a run: restoring outputs from its journal. After a kill, a later command performs this step.
import { join } from 'node:path';
import { readPart } from '../files/disk/read.js';
import { backUpBytes } from '../files/disk/replace.js';
import { failureNote } from '../files/disk/write.js';
import type { Note } from '../format/note.js';
import type { InputCase } from '../grade/input-case.js';
import { BestFile } from './best-file.js';
import { Journal, type JournalEntry } from './journal.js';
import { bestNote } from './notes.js';

/** Settles a file in the output folder. Returns a note if that fails, and its copy must stay in the journal. */
export async function finishFile(file: BestFile, isRun: boolean, journal: Journal): Promise<Note[]> {
  try {
    await file.settle({ replaces: isRun ? 'anything' : 'a route', rewritesLooseFormat: isRun });
    return [];
  } catch (error) {
    const advice = `; the best route is in ${journal.copyPathOf(file.name)}, and the next run or solve will restore it`;
    return [failureNote(file.path, error, advice)];
  }
}

/**
 * Settles one journal copy. The copy is deleted only if the output is at least as good on the copy's input. If that
 * cannot be checked, the copy goes into .replaced. `stays` says that the journal must keep it.
 */
async function finishCopy(path: string, name: string, journal: Journal, inputOf: InputFinder) {
  const copy = readPart(journal.copyPathOf(name), 0, Infinity);
  if (copy === null || readPart(path, 0, copy.length + 1)?.equals(copy)) return { notes: [], stays: false };
  const entry = journal.entryFor(name);
  const input = entry && inputOf(entry);
  // The copy stays in the journal until a command has its input.
  if (entry && !input) return { notes: [], stays: true };

  const notes: Note[] = [];
  const file = input && journal.guards(name, input) ? new BestFile(path, input) : null;
  try {
    if (!file || !entry?.hash) {
      notes.push(bestNote(file ? 'beaten' : 'set aside', { files: [path], copies: [backUpBytes(path, copy)] }));
    }
  } catch (error) {
    return { notes: [failureNote(path, error, `; its earlier route is in ${journal.copyPathOf(name)}`)], stays: true };
  }
  const failures = file ? await finishFile(file, entry?.isRun === true, journal) : [];
  const done = (file?.notes ?? []).map((note): Note =>
    bestNote.is(note, 'put back') ? bestNote('recovered', note) : note,
  );
  return { notes: [...notes, ...done, ...failures], stays: failures.length > 0 };
}

type InputFinder = (entry: JournalEntry) => InputCase | undefined;

/** `unsettled` are the names of the outputs whose better routes are still in a killed run's journal. */
export async function finishKilledRuns(folder: string, inputOf: InputFinder) {
  const notes: Note[] = [];
  const unsettled = new Set<string>();
  const journals = Journal.allIn(folder);
  const areAbandoned = await Promise.all(journals.map((journal) => journal.isAbandoned()));
  for (const journal of journals.filter((_, at) => areAbandoned[at])) {
    const staying = [];
    for (const name of journal.files()) {
      const finished = await finishCopy(join(folder, name), name, journal, inputOf);
      notes.push(...finished.notes);
      if (finished.stays) staying.push(name);
      if (finished.stays && finished.notes.length > 0) unsettled.add(name);
    }
    journal.end(staying);
  }
  return { notes, unsettled };
}
