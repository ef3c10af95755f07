// Which file `run` and `solve` improve for each input: rule 7 of docs/formats.md.
import { join } from 'node:path';
import { prepareFolder } from '../files/disk/write.js';
import { caseNamesOf } from '../files/pairing/case-names.js';
import type { InputSet } from '../files/pairing/find-inputs.js';
import {
  decidingOutput,
  findOutputs,
  type FoundOutputs,
  type OutputFile,
  isInReference,
} from '../files/pairing/find-outputs.js';
import { nameKey, outputNameFor } from '../files/pairing/names.js';
import { diskFolder } from '../files/source/disk.js';
import type { Writer } from '../files/writer.js';
import type { ReadMode } from '../format/diagnostic.js';
import { chooseRoutes, loadAll, type Policy } from '../files/choice/choose-routes.js';
import { notesOn, packCommandFor } from '../files/choice/choice-notes.js';
import type { Note } from '../format/note.js';
import { BestFile } from './best-file.js';
import { finishKilledRuns } from './finish-run.js';

/** Allows only the outputs that `grade` would read if the folder had no subfolders or zips. */
function onlyTop(found: FoundOutputs): Policy {
  return {
    bar(output) {
      if (output.place.depth > 0) return isInReference(output.place) ? 'reference' : 'barred';
      return (decidingOutput(found, output.input) ?? output) === output ? null : 'barred';
    },
  };
}

/**
 * Whether a better route may be written into this file. That requires a style of the usual name, since another name may
 * contain a score or a date that would become untrue.
 */
function isImprovable({ file, input, by, contents }: OutputFile, inputs: InputSet): boolean {
  if (nameKey(file.name) === nameKey(outputNameFor(input.name))) return true;
  const isStyle = by === 'usual name' || caseNamesOf(inputs).isStyleOfUsualName(file.name, input);
  return isStyle && contents.route !== null;
}

export interface OutputFolder {
  files: BestFile[];
  notes: Note[];
  /** The names of the outputs that could not take their route back from a killed run's journal. */
  unsettled: ReadonlySet<string>;
}

/** The file to improve for each input. Every input is checked before anything is written. */
export async function bestFilesFor(
  inputs: InputSet,
  folder: string,
  writer: Writer,
  mode?: ReadMode,
): Promise<OutputFolder> {
  const { cases, load } = loadAll(inputs, mode);
  const loaded = new Map(cases.map((input) => [input.name, input]));
  const writingTo = new Map(cases.map((input) => [outputNameFor(input.name), input]));
  prepareFolder(folder);
  const recovered = await finishKilledRuns(folder, ({ file, input }) => loaded.get(input) ?? writingTo.get(file));
  const found = findOutputs(inputs, diskFolder(folder));
  const choice = chooseRoutes([found], onlyTop(found), { mode: 'lenient', load });
  const files = choice.rows.map(({ file, output }) => {
    if (output && isImprovable(output, inputs)) return new BestFile(join(folder, output.file.name), load(file));
    return new BestFile(join(folder, outputNameFor(file.name)), load(file), output?.file);
  });
  writer.claim(files.map(({ path }) => path));
  // A subfolder may hold better routes, which `grade` will ignore once an output is stored at the top.
  const notes = notesOn(choice, packCommandFor(choice, mode));
  const onLeftOut = notes.filter(({ kind }) => ['better routes', 'left out', 'reference'].includes(kind));
  return { files, notes: [...recovered.notes, ...onLeftOut], unsettled: recovered.unsettled };
}
