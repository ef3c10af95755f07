// What stays of the zip that `pack` replaces: all but its outputs for these inputs.
import { takeAnswers } from '../../files/pairing/answers.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, nameOf, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import { isOutputName } from '../../files/pairing/names.js';
import { diskFile } from '../../files/source/disk.js';
import { isHidden } from '../../files/source/names.js';
import { isUnread, listNested, pathIn, SEPARATOR, tooLarge, type Folder } from '../../files/source/source.js';
import { filesInZip, MAX_ZIP_BYTES } from '../../files/source/zip.js';
import { AerobaticsError } from '../../common/errors.js';

/** By path within a zip. */
export type Entries = Map<string, Uint8Array>;

/** A zip that is not written yet. */
export function asFolder(entries: Entries): Folder {
  const files = [...entries].map(([path, data]) => ({ steps: path.split('/'), read: () => data }));
  const zip: Folder = { name: '', path: '', diskPath: null, kind: 'zip', id: '', list: () => listNested(zip, files) };
  return zip;
}

/** For each input, the entry that `grade` reads. */
function gradedIn(found: FoundOutputs): (string | undefined)[] {
  const { chosen } = takeAnswers(found);
  return found.inputs.files
    .map((file) => chosen.get(file))
    .map((claim) => claim && nameOf(claim).replaceAll(SEPARATOR, '/'));
}

/** An output for some other input moves to the root, where a judge looks. */
function readOthers(existing: FoundOutputs, routes: Entries, isForced: boolean): Entries {
  const entries: Entries = new Map();
  const files = filesInZip(diskFile(existing.source.path));
  const replaced = new Set(gradedIn(existing));
  let room = MAX_ZIP_BYTES;
  const shallowestFirst = isUnread(files) ? [] : files.toSorted((a, b) => a.steps.length - b.steps.length);
  for (const { steps, read } of shallowestFirst) {
    const path = steps.join('/');
    const name = steps[steps.length - 1];
    if (replaced.has(path)) continue;
    const data = room < 0 ? tooLarge(MAX_ZIP_BYTES) : read(MAX_ZIP_BYTES);
    if (isUnread(data)) {
      if (isForced) continue;
      throw new AerobaticsError(
        `cannot keep ${steps.reduce(pathIn, existing.source.path)}: ${data.reason}; --force leaves it out`,
      );
    }
    const isFree = (wanted: string) => !entries.has(wanted) && !routes.has(wanted);
    const isOutput = isOutputName(name) && !steps.some(isHidden);
    const free = (isOutput ? [name, path] : [path]).find(isFree);
    if (free) entries.set(free, data);
    room -= data.length;
  }
  return entries;
}

/** An entry that `grade` would read, or whose number would sway how it reads the routes' own. */
function findIntruder(inputs: InputSet, routes: Entries, kept: Entries): string | undefined {
  const paths = [...kept.keys()];
  const graded = gradedIn(findOutputs(inputs, asFolder(new Map([...routes, ...kept]))));
  const read = paths.find((path) => graded.some((one) => one && `${one}/`.startsWith(`${path}/`)));
  if (read !== undefined) return read;
  const meant = gradedIn(findOutputs(inputs, asFolder(routes)));
  if (graded.every((one, row) => one === meant[row])) return undefined;
  return paths.find((path) => !path.includes('/') && typeof caseNamesOf(inputs).read(path)?.target === 'number');
}

/** `dropped` are those with which `grade` would give the new zip another score than `pack` has printed. */
export function keptEntries(existing: FoundOutputs, routes: Entries, isForced: boolean) {
  const kept = readOthers(existing, routes, isForced);
  const dropped: string[] = [];
  while (kept.size > 0) {
    const intruder = findIntruder(existing.inputs, routes, kept);
    if (intruder === undefined) break;
    kept.delete(intruder);
    dropped.push(intruder);
  }
  return { kept, dropped };
}
