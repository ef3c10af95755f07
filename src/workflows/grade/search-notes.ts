// What a search for outputs left out, in words. Each kind of note takes one line.
import { asArgument, listed } from '../../common/text.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import { nameOf, type FoundOutputs, type OutputFile } from '../../files/pairing/find-outputs.js';
import { outputNameFor } from '../../files/pairing/names.js';
import { folderInWords } from '../../files/source/names.js';
import { isFolder, isUnread, pathIn } from '../../files/source/source.js';

export function packCommandFor({ inputs, source }: FoundOutputs): string {
  return `aerobatics pack ${asArgument(inputs.source.path)} ${asArgument(source.path)} -o best.zip`;
}

export function describeUnsearched({ source, unopened, overflow, refusal }: FoundOutputs): string[] {
  if (refusal !== null) return [];
  return [...unopened, ...(overflow ? [`${source.path} was not searched whole: ${overflow}`] : [])];
}

export function describeReference({ references }: FoundOutputs): string[] {
  if (references.length === 0) return [];
  const folders = listed([...new Set(references.map(({ place }) => place.folder.path))]);
  return [
    `left out ${folders}, since a folder "reference" is for the solver's routes; to use it, give it as the outputs`,
  ];
}

/** `names` are those of folders and zips at the top. */
export function describeOtherSubmissions({ inputs, source }: FoundOutputs, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const example = `grade ${asArgument(inputs.source.path)} ${asArgument(pathIn(source.path, names[0]))}`;
  const reason = `the outputs at the top of ${folderInWords(source)} decide, as on a judge`;
  return [`left out ${listed(names)}, since ${reason}; to grade another submission: ${example}`];
}

/**
 * Names the files that look like outputs, and are for no input. When every case has an output, it names only those that
 * lie beside a graded one.
 */
export function describeStrays({ inputs, source, strays }: FoundOutputs, graded: readonly OutputFile[]): string[] {
  const hasEmptyRow = graded.length < inputs.files.length;
  const gradedPlaces = new Set(isFolder(inputs.source) ? graded.map(({ place }) => place) : []);
  const named = strays.filter(({ place }) => hasEmptyRow || gradedPlaces.has(place));
  if (named.length === 0) return [];
  const cause = 'neither the name nor the route tells which input it is for';
  const advice = `to have it graded, give it a name such as ${outputNameFor(inputs.files[0].name)}`;
  return [`left out ${listed(named.map(nameOf))} in ${folderInWords(source)}: ${cause}; ${advice}`];
}

export function describeUnfitForJudge(found: FoundOutputs, graded: readonly OutputFile[]): string[] {
  const names = caseNamesOf(found.inputs);
  const isFit = (output: OutputFile) => nameOf(output) === names.packedNameOf(output.input);
  if (graded.every(isFit)) return [];
  return [`a judge would not take the files as they are; to make the zip for it: ${packCommandFor(found)}`];
}

export const STRAY_ENTRY_RISK = 'CMS and UOJ refuse a whole zip for one entry that they have not asked for';

/** Names the entries of a zip that a judge has not asked for. It says nothing of a folder. */
export function describeStrayEntries({ inputs, source }: FoundOutputs): string[] {
  const listing = source.kind === 'zip' ? source.list() : null;
  if (listing === null || isUnread(listing)) return [];
  const wanted = new Set(inputs.wholeSet.map((input) => caseNamesOf(inputs).packedNameOf(input)));
  // Deleting a name makes a second entry of that name a stray too.
  const strays = (listing.entryPaths ?? []).filter((path) => !wanted.delete(path));
  return strays.length > 0 ? [`${source.path} holds ${listed(strays)}; ${STRAY_ENTRY_RISK}`] : [];
}
