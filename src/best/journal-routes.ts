// The journals' copies, for the commands that only read a folder.
import type { InputSet } from '../files/pairing/find-inputs.js';
import { findOutputs } from '../files/pairing/find-outputs.js';
import { diskFolder } from '../files/source/disk.js';
import type { Folder } from '../files/source/source.js';
import type { Note } from '../format/note.js';
import { isBetter, type GradedCase } from '../grade/result.js';
import { chooseRoutes } from '../files/choice/choose-routes.js';
import { Journal } from './journal.js';
import { bestNote } from './notes.js';

export const journalsIn = (folder: string): Folder[] => Journal.allIn(folder).map(({ path }) => diskFolder(path));

/** Names the copies that are better than these results. `openInputs` is called only if the folder has a journal. */
export function notesOnJournals(openInputs: () => InputSet, folder: string, results: readonly GradedCase[]): Note[] {
  const journals = journalsIn(folder);
  if (journals.length === 0) return [];
  const inputs = openInputs();
  const searches = journals.map((journal) => findOutputs(inputs, journal));
  const resultOf = new Map(results.map((result) => [result.name, result]));
  const better = chooseRoutes(searches, {}).rows.filter(({ result }) =>
    isBetter(result, resultOf.get(result.name) ?? result),
  );
  const command = { name: 'pack', paths: [inputs.source.path, folder], options: ['-o', 'best.zip'] };
  return [bestNote('in a journal', { files: better.flatMap(({ result }) => result.file ?? []), command })];
}
