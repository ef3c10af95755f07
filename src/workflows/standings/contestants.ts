// Who the contestants are, in a folder or zip with an entry for each.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { isArchiveName } from '../../files/source/names.js';
import { byName, isFolder, isUnread, type Folder, type Listing, type SourceFile } from '../../files/source/source.js';
import { foldersAndArchives, zipFolder } from '../../files/source/zip.js';
import { AerobaticsError } from '../../format/errors.js';
import { groupBy } from '../../format/group-by.js';
import { groupByOwner } from './flat-download.js';

export interface NamedEntry {
  name: string;
  folder: Folder;
}

const MAX_WRAPPERS = 8;
/** What a coach keeps beside the entries. Any other file is taken for someone's archive. */
const PAPER =
  /^[^.]*$|\.(txt|md|csv|tsv|json|html?|pdf|xlsx?|docx?|ods|odt|png|jpe?g|svg|ini|db|log|in|out|ans|cpp|h|py|js|sh)$/i;

function withoutEnding({ kind, name }: Folder): string {
  return kind === 'zip' ? name.replace(/(?<=.)(\.tar)?\.[^.]+$/i, '') : name;
}

/** Each is called by its name without the ending, or, where two would be the same, by more of its path. */
export function nameEntries(folders: readonly Folder[]): NamedEntry[] {
  const labels = [withoutEnding, ({ name }: Folder) => name].map((label) => ({
    label,
    users: groupBy(folders, label),
  }));
  return folders.map((folder) => {
    const unique = labels.find(({ label, users }) => users.get(label(folder))?.length === 1);
    return { name: unique?.label(folder) ?? folder.path, folder };
  });
}

function holdsOutputs(inputs: InputSet, folder: Folder): boolean {
  return findOutputs(inputs, folder).sets[0].chosen.size > 0;
}

/** One level of a source: a folder for each entry, and the loose files that are nobody's. */
function entriesIn(
  inputs: InputSet,
  root: Folder,
  listing: Listing,
): { folders: Folder[]; papers: SourceFile[]; hasOwnOutputs: boolean } {
  const inputPaths = new Set(inputs.wholeSet.map(({ path }) => path));
  const files = listing.files.filter(({ name, path }) => !inputPaths.has(path) && !name.endsWith('.stderr'));
  const { owners, rest } = groupByOwner(root, files);
  const isOfInputs = ({ id, kind, diskPath }: Folder) =>
    (isFolder(inputs.source) && id === inputs.source.id) ||
    (kind === 'zip' && diskPath !== root.diskPath && diskPath === inputs.source.diskPath);
  const loose = rest.filter(({ name }) => !isArchiveName(name));
  const folders = [
    ...foldersAndArchives(root, { ...listing, files: rest }).filter(
      (one) => !isOfInputs(one) || holdsOutputs(inputs, one),
    ),
    ...owners,
    ...loose.filter(({ name }) => !PAPER.test(name)).map((file) => zipFolder(file)),
  ].sort(byName);
  const papers = loose.filter(({ name }) => PAPER.test(name));
  const itself = { ...root, list: () => ({ files: papers, folders: [], bytes: 0 }) };
  const hasOwnOutputs = holdsOutputs(inputs, itself);
  return hasOwnOutputs
    ? { folders: [itself, ...folders], papers: [], hasOwnOutputs }
    : { folders, papers, hasOwnOutputs };
}

/** The entries within a lone folder or zip, unless it is one contestant's: with outputs of its own, or one set in parts. */
function entriesWithin(inputs: InputSet, wrapper: Folder) {
  const listing = wrapper.list();
  if (isUnread(listing)) return null;
  const inner = entriesIn(inputs, wrapper, listing);
  if (inner.hasOwnOutputs || inner.folders.length === 0) return null;
  const { sets } = findOutputs(inputs, wrapper);
  return sets.length === 1 && sets[0].places.length > 1 ? null : inner;
}

export function findContestants(inputs: InputSet, source: Folder): { entries: NamedEntry[]; warnings: string[] } {
  const top = source.list();
  if (isUnread(top)) throw new AerobaticsError(`${source.path}: ${top.reason}`);
  let { folders, papers } = entriesIn(inputs, source, top);
  const wrappers: Folder[] = [];
  // Each folder in .runs is one run, however many seeds it holds.
  while (folders.length === 1 && source.name !== '.runs' && wrappers.length < MAX_WRAPPERS) {
    const inner = entriesWithin(inputs, folders[0]);
    if (inner === null) break;
    wrappers.push(folders[0]);
    [folders, papers] = [inner.folders, [...papers, ...inner.papers]];
  }
  if (folders.length === 0)
    throw new AerobaticsError(`there are no contestants in ${source.path}; expected a folder or zip for each`);
  const warnings = [
    ...wrappers.slice(-1).map(({ path }) => `took the contestants from ${path}, the only entry of ${source.path}`),
    ...(papers.length > 0 ? [`left out, being no folder or zip: ${papers.map(({ path }) => path).join(', ')}`] : []),
  ];
  return { entries: nameEntries(folders), warnings };
}
