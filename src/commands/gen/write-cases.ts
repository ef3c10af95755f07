// Writes generated inputs to a file or a folder.
import { join, basename } from 'node:path';
import type { Writer } from '../../files/writer.js';
import type { Note } from '../../format/note.js';
import { notesOnDuplicates } from '../../files/pairing/duplicate-inputs.js';
import { isInputName, namePatternOf, outputNameFor } from '../../files/pairing/names.js';
import { diskFolder } from '../../files/source/disk.js';
import { isUnread } from '../../files/source/source.js';
import type { PlannedCase } from '../../generate/plan.js';
import type { WantedCase } from './draw-cases.js';
import { formatOutput } from '../../format/output.js';
import type { Route } from '../../task/instance.js';
import { genNote } from './notes.js';

/** Assigns each planned case its path. Throws before anything is written if writing one of the files is not allowed. */
export function casesToWrite(plan: readonly PlannedCase[], out: string, isSet: boolean, writer: Writer): WantedCase[] {
  const cases = plan.map((recipe): WantedCase => {
    const path = isSet ? join(out, recipe.name) : out;
    return { recipe, label: path, deliver: (text) => writer.write(path, text) };
  });
  writer.claim(cases.map(({ label }) => label));
  return cases;
}

/** Warns of inputs left by an earlier `gen`: surplus cases, or duplicates such as case_01.in beside case_001.in. */
export function notesOnLeftovers(folder: string, plan: readonly PlannedCase[]): Note[] {
  const listing = diskFolder(folder).list();
  const inputs = isUnread(listing) ? [] : listing.files.filter(({ name }) => isInputName(name));
  if (inputs.length <= plan.length) return [];
  const written = new Set(plan.map(({ name }) => name));
  const stale = inputs.filter(({ name }) => !written.has(name) && namePatternOf(name) === namePatternOf(plan[0].name));
  return [genNote('leftovers', { files: stale.map(({ path }) => path) }), ...notesOnDuplicates(inputs)];
}

/** Returns a function that saves the route for the case at a given index. Throws if writing a file is not allowed. */
export function answerWriter(inputNames: readonly string[], folder: string, writer: Writer) {
  const paths = inputNames.map((name) => join(folder, outputNameFor(basename(name))));
  writer.claim(paths);
  return (index: number, route: Route) => writer.write(paths[index], formatOutput(route));
}
