// The one search for outputs, behind every command and the page. docs/formats.md gives its rules.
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
  /** Those with a usual name come first. Among equals, the shallowest comes first. */
  outputs: OutputFile[];
  outputsFor: (input: InputFile) => OutputFile[];
  /** Files that look like outputs, and are for no input. */
  strays: FoundFile[];
  /** The outputs that are left out because they lie in a folder `reference`. */
  references: OutputFile[];
  /** Why the source as a whole is refused. Every output is then invalid. The file is named from the source on. */
  refusal: Fault | null;
}

const DOUBT: Record<CaseMatch['by'], number> = { 'usual name': 0, route: 1, turns: 2, guess: 2 };

/** The file's path within its source. */
export const nameOf = ({ place, file }: FoundFile) => pathIn(place.relative, file.name);

/** The folders and zips on the way from the top of the source. */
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
 * `isEnough` is a shortcut for `grade`. If it holds for each case's usual name at the top, nothing below the top can
 * matter. The search then reads only those files below that are named for a case, since a note may mention them.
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
  matches.sort((a, b) => DOUBT[a.by] - DOUBT[b.by]);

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

/** The input's file with a usual name at the top, which is the one that a judge would read. */
export function decidingOutput({ inputs, outputsFor }: FoundOutputs, input: InputFile): OutputFile | undefined {
  const atTop = outputsFor(input).filter(isUsualAtTop);
  if (atTop.length < 2) return atTop[0];
  const usual = caseNamesOf(inputs).usualNamesOf(input);
  // Linux allows names that differ only in letter case.
  const rankOf = ({ file }: OutputFile) =>
    file.name === outputNameFor(input.name) ? -1 : usual.indexOf(nameKey(file.name));
  return atTop.sort((a, b) => rankOf(a) - rankOf(b))[0];
}

/**
 * The folders and zips at the top that rule 3 leaves out, by name. Each has an output for a case that has its usual
 * name at the top.
 */
export function otherSubmissionsIn(found: FoundOutputs): Set<string> {
  const below = found.outputs.filter(({ place, by, contents }) => {
    const mayBeLog = by === 'turns' || (by === 'guess' && contents.route === null);
    return place.depth > 0 && !mayBeLog;
  });
  const rivals = below.filter(({ input }) => decidingOutput(found, input));
  return new Set(rivals.map(({ place }) => stepsTo(place)[0]));
}
