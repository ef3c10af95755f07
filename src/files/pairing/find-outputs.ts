// Finds the output files for a set of inputs. All commands and the page use it; docs/formats.md gives the rules.
import { groupBy } from '../../common/group-by.js';
import type { Fault } from '../../format/diagnostic.js';
import { search, type Place, type FolderSearch } from '../source/search.js';
import { isUnread, pathIn, SEPARATOR, type Folder, type SourceFile } from '../source/source.js';
import { caseNamesOf } from './case-names.js';
import { caseOf, type CaseMatch } from './case-of.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { nameKey, outputNameFor } from './names.js';

export interface FoundFile extends CaseMatch {
  file: SourceFile;
  place: Place;
}

export interface OutputFile extends FoundFile {
  input: InputFile;
}

export interface FoundOutputs extends FolderSearch {
  inputs: InputSet;
  source: Folder;
  /** Outputs are sorted by evidence, with usual names such as output_01.txt first, and then by folder depth. */
  outputs: OutputFile[];
  outputsFor: (input: InputFile) => OutputFile[];
  /** Files that look like outputs, but match none of the inputs. */
  strays: FoundFile[];
  /** The outputs that are excluded because they are inside a folder named `reference`. */
  references: OutputFile[];
  /** Why the whole folder or zip was rejected, which makes every output invalid. `file` is the source's base name. */
  refusal: Fault | null;
}

const EVIDENCE_RANK: Record<CaseMatch['by'], number> = { 'usual name': 0, route: 1, turns: 2, guess: 2 };

/** Returns the file's path relative to the folder or zip that was searched. */
export const nameOf = ({ place, file }: FoundFile) => pathIn(place.relative, file.name);

/** Returns the names of the folders and zips on the path from the search root to this folder. */
export const stepsTo = ({ relative }: Place) => relative.split(SEPARATOR);

export const isInReference = (place: Place) => stepsTo(place).some((step) => nameKey(step) === 'reference');

export const isUsualAtTop = ({ by, place }: FoundFile) => by === 'usual name' && place.depth === 0;

const isOutput = (found: FoundFile): found is OutputFile => found.input !== null;

function matchesIn(place: Place, inputs: InputSet, isRead: (file: SourceFile) => boolean): FoundFile[] {
  const folderName = place.depth > 0 ? place.folder.name : '';
  return place.files.filter(isRead).flatMap((file) => {
    const match = caseOf(file, folderName, inputs);
    return match ? { ...match, file, place } : [];
  });
}

/**
 * `isEnough` is an optimisation for `grade`. If every input has a top-level file with its usual output name that
 * passes this test, subfolders cannot change the score. Only files named after a case are then read there, for
 * warnings.
 */
export function findOutputs(
  inputs: InputSet,
  source: Folder,
  isEnough?: (output: OutputFile) => boolean,
): FoundOutputs {
  const top = source.list();
  const found = search(source, isUnread(top) ? { files: [], folders: [], bytes: 0 } : top);
  const inputPaths = new Set(inputs.wholeSet.map(({ path }) => path));
  const isNoInput = ({ path }: SourceFile) => !inputPaths.has(path);
  const isNamed = (file: SourceFile) => isNoInput(file) && caseNamesOf(inputs).inputsPointedToBy(file.name).length > 0;
  const atTop = matchesIn(found.places[0], inputs, isNoInput);
  const mayTakeShortcut = isEnough !== undefined && found.places.length > 1;
  const enough = mayTakeShortcut ? atTop.filter(isOutput).filter(isUsualAtTop).filter(isEnough) : [];
  const settled = new Set(enough.map(({ input }) => input));
  const isSettled = inputs.files.every((input) => settled.has(input));
  const below = found.places.slice(1).flatMap((place) => matchesIn(place, inputs, isSettled ? isNamed : isNoInput));
  const matches = [...atTop, ...below];
  matches.sort((a, b) => EVIDENCE_RANK[a.by] - EVIDENCE_RANK[b.by]);

  const all = matches.filter(isOutput);
  const own = all.filter(({ place }) => !isInReference(place));
  const outputs = own.length > 0 ? own : all;
  const byInput = groupBy(outputs, ({ input }) => input);
  const overflow = outputs.length > 0 ? null : found.overflow;
  const message = isUnread(top) ? top.reason : overflow;
  return {
    ...found,
    inputs,
    source,
    outputs,
    outputsFor: (input) => byInput.get(input) ?? [],
    strays: matches.filter((match) => !isOutput(match)),
    references: own.length > 0 ? all.filter(({ place }) => isInReference(place)) : [],
    refusal: message === null ? null : { file: source.name, line: null, message },
  };
}

/** Returns the file that a judge would read for the input: one at the top level with a usual output name. */
export function decidingOutput({ inputs, outputsFor }: FoundOutputs, input: InputFile): OutputFile | undefined {
  const atTop = outputsFor(input).filter(isUsualAtTop);
  if (atTop.length < 2) return atTop[0];
  const usual = caseNamesOf(inputs).usualNamesOf(input);
  // On Linux, several names may differ only in letter case. The exact spelling is preferred.
  const rankOf = ({ file }: OutputFile) =>
    file.name === outputNameFor(input.name) ? -1 : usual.indexOf(nameKey(file.name));
  return atTop.sort((a, b) => rankOf(a) - rankOf(b))[0];
}

/**
 * Returns the names of the top-level subfolders and zips that count as separate submissions, and are not graded. Each
 * has an output for an input that already has a top-level output with its usual name.
 */
export function otherSubmissionsIn(found: FoundOutputs): Set<string> {
  const below = found.outputs.filter(({ place, by, contents }) => {
    const mayBeLog = by === 'turns' || (by === 'guess' && contents.route === null);
    return place.depth > 0 && !mayBeLog;
  });
  const rivals = below.filter(({ input }) => decidingOutput(found, input));
  return new Set(rivals.map(({ place }) => stepsTo(place)[0]));
}
