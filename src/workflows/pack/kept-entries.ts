// What stays of the zip that `pack` replaces: all but its outputs for these inputs.
import { findOutputs, nameOf, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import { isOutputName } from '../../files/pairing/names.js';
import { diskFile } from '../../files/source/disk.js';
import { isHidden } from '../../files/source/names.js';
import { isUnread, listNested, pathIn, SEPARATOR, tooLarge, type Folder } from '../../files/source/source.js';
import { filesInZip, MAX_ZIP_BYTES } from '../../files/source/zip.js';
import { AerobaticsError } from '../../format/errors.js';

/** By path within a zip. */
export type Entries = Map<string, Uint8Array>;

function gradedIn({ inputs, sets }: FoundOutputs): string[] {
  return inputs.files
    .flatMap((file) => sets[0].chosen.get(file) ?? [])
    .map((claim) => nameOf(claim).replaceAll(SEPARATOR, '/'));
}

/** An output for some other input moves to the root, where a judge looks. */
function readOthers(existing: FoundOutputs, routes: Entries, isForced: boolean): Entries {
  const entries: Entries = new Map();
  const files = filesInZip(diskFile(existing.source.path));
  const replaced = new Set(gradedIn(existing));
  let room = MAX_ZIP_BYTES;
  for (const { steps, read } of isUnread(files) ? [] : files.toSorted((a, b) => a.steps.length - b.steps.length)) {
    const [path, name] = [steps.join('/'), steps[steps.length - 1]];
    if (replaced.has(path)) continue;
    const data = room < 0 ? tooLarge(MAX_ZIP_BYTES) : read(MAX_ZIP_BYTES);
    if (isUnread(data)) {
      if (isForced) continue;
      throw new AerobaticsError(
        `cannot keep ${steps.reduce(pathIn, existing.source.path)}: ${data.reason}; --force leaves it out`,
      );
    }
    const isFree = (wanted: string) => !entries.has(wanted) && !routes.has(wanted);
    const free = [...(isOutputName(name) && !steps.some(isHidden) ? [name] : []), path].find(isFree);
    if (free) entries.set(free, data);
    room -= data.length;
  }
  return entries;
}

/** `dropped` are those that `grade` would read in the new zip, and so give another score than `pack` has printed. */
export function keptEntries(existing: FoundOutputs, routes: Entries, isForced: boolean) {
  const kept = readOthers(existing, routes, isForced);
  const files = () => [...routes, ...kept].map(([path, data]) => ({ steps: path.split('/'), read: () => data }));
  const newZip: Folder = { ...existing.source, list: () => listNested(newZip, files()) };
  const dropped: string[] = [];
  for (;;) {
    const graded = gradedIn(findOutputs(existing.inputs, newZip));
    const intruder = [...kept.keys()].find((path) => graded.some((one) => `${one}/`.startsWith(`${path}/`)));
    if (intruder === undefined) return { kept, dropped };
    kept.delete(intruder);
    dropped.push(intruder);
  }
}
