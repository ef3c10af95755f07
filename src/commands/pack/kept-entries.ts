// Decides which entries survive when `pack` replaces a zip: all except the old routes for the inputs being packed.
import { AerobaticsError } from '../../common/errors.js';
import { listed } from '../../common/text.js';
import {
  findOutputs,
  isInReference,
  nameOf,
  otherSubmissionsIn,
  stepsTo,
  type FoundFile,
  type FoundOutputs,
  type OutputFile,
} from '../../files/pairing/find-outputs.js';
import { hasEverySubtask } from '../../files/pairing/find-inputs.js';
import { loadInput } from '../../files/pairing/input-file.js';
import { diskFile } from '../../files/source/disk.js';
import { isUnread, listNested, pathIn, SEPARATOR, tooLarge, type Folder } from '../../files/source/source.js';
import { filesInZip, MAX_ZIP_BYTES } from '../../files/source/zip.js';
import { beyondChanceZ } from '../../grade/fit.js';
import { sharpestTurn } from '../../task/angle.js';

/** Maps the path of each zip entry to its contents. */
export type Entries = Map<string, Uint8Array>;

const entryPathOf = (found: FoundFile) => nameOf(found).replaceAll(SEPARATOR, '/');

/** Wraps in-memory entries as a folder, so that a zip can be searched for outputs before it is written. */
export function asFolder(entries: Entries): Folder {
  const files = [...entries].map(([path, data]) => ({ steps: path.split('/'), read: () => data }));
  const zip: Folder = { name: '', path: '', diskPath: null, kind: 'zip', id: '', list: () => listNested(zip, files) };
  return zip;
}

/**
 * Whether an entry is an old route for its input, which the new route replaces. `isCertain` is false when some of the
 * contest's inputs are missing. A weak match may then be a coincidence, and the route may be for a missing input.
 */
function isReplaced({ contents, input, by, place }: OutputFile, isCertain: boolean): boolean {
  if (by === 'usual name' && place.depth === 0) return true;
  const { route } = contents;
  if (route === null) return false;
  if (by === 'usual name' || isCertain) return true;
  return by === 'route' && sharpestTurn(loadInput(input).instance.points, route).z >= beyondChanceZ(route.length, 1);
}

function readEntries(zipPath: string, isWanted: (path: string) => boolean, isForced: boolean): Entries {
  const entries: Entries = new Map();
  const files = filesInZip(diskFile(zipPath));
  let room = MAX_ZIP_BYTES;
  for (const { steps, read } of isUnread(files) ? [] : files) {
    const path = steps.join('/');
    if (!isWanted(path)) continue;
    const data = room < 0 ? tooLarge(MAX_ZIP_BYTES) : read(MAX_ZIP_BYTES);
    if (isUnread(data)) {
      if (isForced) continue;
      throw new AerobaticsError(`cannot keep ${steps.reduce(pathIn, zipPath)}: ${data.reason}; --force leaves it out`);
    }
    entries.set(path, data);
    room -= data.length;
  }
  return entries;
}

/** Returns the routes in a zip that `grade` would consider, including those that match none of the known inputs. */
function countingRoutes(zip: FoundOutputs): FoundFile[] {
  const leftOut = otherSubmissionsIn(zip);
  const hasOwnOutputs = zip.outputs.some(({ place }) => !isInReference(place));
  return [...zip.outputs, ...zip.strays].filter(({ contents, place }) => {
    const isLeftOut = leftOut.has(stepsTo(place)[0]) || (hasOwnOutputs && isInReference(place));
    return !isLeftOut && contents.route !== null;
  });
}

/** Throws if packing would overwrite a route for an input that is not being packed, or stop it from being graded. */
function refuseIfOtherRoutesAreLost(
  earlier: FoundOutputs,
  replaced: ReadonlySet<string>,
  routes: Entries,
  kept: Entries,
) {
  const next = findOutputs(earlier.inputs, asFolder(new Map([...kept, ...routes])));
  const stillCounting = new Set(countingRoutes(next).map(entryPathOf));
  const lost = countingRoutes(earlier).filter((found) => {
    const path = entryPathOf(found);
    if (replaced.has(path)) return false;
    // The new zip overwrites this entry. That is a loss only if the entry was for an input that is not being packed.
    if (routes.has(path)) return found.input !== null && !earlier.inputs.files.includes(found.input);
    return !stillCounting.has(path);
  });
  if (lost.length === 0) return;
  throw new AerobaticsError(
    `${earlier.source.path} could score less after packing, since ${listed(lost.map(entryPathOf))} would no longer be graded once the new routes are added; ` +
      'pack with all the inputs, choose another -o, or use --force',
  );
}

export function keptEntries(earlier: FoundOutputs, routes: Entries, isForced: boolean): Entries {
  const packed = new Set(earlier.inputs.files);
  const { files, wholeSet } = earlier.inputs;
  const isCertain = isForced || hasEverySubtask(earlier.inputs);
  const outputs = earlier.outputs.filter((output) => packed.has(output.input) && isReplaced(output, isCertain));
  const replaced = new Set(outputs.map(entryPathOf));
  // With --force, a nested zip that contains a replaced route is dropped. Otherwise `grade` could find that old route,
  // and give a different score from the one that `pack` printed.
  const isRival = (path: string) => isForced && [...replaced].some((inner) => inner.startsWith(`${path}/`));
  const isKept = (path: string) => !replaced.has(path) && !routes.has(path) && !isRival(path);
  const kept = readEntries(earlier.source.path, isKept, isForced);
  const hasAllInputs = files.length === wholeSet.length && hasEverySubtask(earlier.inputs);
  if (!isForced && !hasAllInputs) refuseIfOtherRoutesAreLost(earlier, replaced, routes, kept);
  return kept;
}
