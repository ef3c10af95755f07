// Who the contestants are, in a folder or zip with an entry for each.
import { AerobaticsError } from '../../format/errors.js';
import { groupBy } from '../../format/group-by.js';
import { byName, isFolder, isUnread, type Folder, type Listing, type SourceFile } from '../source/source.js';
import { foldersAndArchives, zipFolder } from '../source/zip.js';
import { findOutputs } from './find-outputs.js';
import type { InputSet } from './find-inputs.js';
import { isArchiveName } from '../source/names.js';

export interface NamedEntry {
  name: string;
  folder: Folder;
}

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

function holdsOutputs(inputs: InputSet, folder: Folder, files: SourceFile[]): boolean {
  const plain = files.filter(({ name }) => !isArchiveName(name));
  return (
    findOutputs(inputs, { ...folder, list: () => ({ files: plain, folders: [], bytes: 0 }) }).sets[0].chosen.size > 0
  );
}

/** A zip made of a whole class's folder has that folder at its top, and the entries within. */
function unwrap(inputs: InputSet, root: Folder, listing: Listing): [Folder, Listing] {
  const [only, ...others] = foldersAndArchives(root, listing);
  if (root.kind === 'folder' || only?.kind !== 'folder in a zip' || others.length > 0) return [root, listing];
  const inner = only.list();
  const isWrapper =
    !isUnread(inner) && foldersAndArchives(only, inner).length > 0 && !holdsOutputs(inputs, only, inner.files);
  return isWrapper && !holdsOutputs(inputs, root, listing.files) ? unwrap(inputs, only, inner) : [root, listing];
}

export function findContestants(inputs: InputSet, source: Folder): { entries: NamedEntry[]; warnings: string[] } {
  const top = source.list();
  if (isUnread(top)) throw new AerobaticsError(`${source.path}: ${top.reason}`);
  const [root, listing] = unwrap(inputs, source, top);
  const inputsId = isFolder(inputs.source) ? inputs.source.id : null;
  const inputPaths = new Set(inputs.wholeSet.map(({ path }) => path));
  const loose = listing.files.filter(({ name, path }) => !isArchiveName(name) && !inputPaths.has(path));
  const papers = loose.filter(({ name }) => PAPER.test(name));
  const folders = [
    ...foldersAndArchives(root, listing).filter(
      ({ id, kind, diskPath }) =>
        id !== inputsId && !(kind === 'zip' && diskPath !== root.diskPath && diskPath === inputs.source.diskPath),
    ),
    ...loose.filter(({ name }) => !PAPER.test(name) && !name.endsWith('.stderr')).map((file) => zipFolder(file)),
  ].sort(byName);

  const warnings: string[] = [];
  if (holdsOutputs(inputs, root, papers))
    folders.unshift({ ...root, list: () => ({ files: papers, folders: [], bytes: 0 }) });
  else if (papers.length > 0)
    warnings.push(`left out, being no folder or zip: ${papers.map(({ path }) => path).join(', ')}`);
  if (folders.length === 0)
    throw new AerobaticsError(`there are no contestants in ${source.path}; expected a folder or zip for each`);
  return { entries: nameEntries(folders), warnings };
}
