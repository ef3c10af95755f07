// Why a row may have fewer points than its owner expects, or more.
import { groupBy } from '../../common/group-by.js';
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import { instanceIn, routeIn } from '../../files/pairing/contents.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { nameOf, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import { inputFittedBy } from '../../files/pairing/fitting-input.js';
import { nameKey } from '../../files/pairing/names.js';
import type { Place } from '../../files/source/search.js';
import type { SourceFile } from '../../files/source/source.js';
import { formatInput } from '../../format/input.js';
import { isValid } from '../../grade/result.js';
import { packCommandFor } from './search-notes.js';
import type { Verdict } from './verdicts.js';

/** A route through the wrong points has a Z of a few degrees. */
const POOR_Z = 30;
/** With more poor outputs than this, the cause is a poor program, and not a slip in naming. */
const MAX_POOR_OUTPUTS = 12;

/** Outputs that have one case's usual name, and another's route. */
export function describeMisnamed(inputs: InputSet, chosen: readonly Verdict[]): string[] {
  const poor = chosen.filter(({ output, result }) => output.by === 'usual name' && (result.z ?? 0) < POOR_Z);
  if (poor.length > MAX_POOR_OUTPUTS) return [];
  const fits = poor.flatMap(({ output }) => {
    const route = routeIn(output.file);
    const fitted = route && inputFittedBy(route, inputs);
    return fitted && fitted !== output.input ? `${nameOf(output)} fits ${fitted.name}` : [];
  });
  return fits.length > 0 ? [`${listed(fits)}; are the names mixed up? "aerobatics pack" puts them right`] : [];
}

/** Names the broken files that have a usual name, where another file was graded in their place. */
export function describeBroken(all: readonly Verdict[], chosen: readonly Verdict[]): string[] {
  const used = new Set(chosen.map(({ output }) => output.file));
  const broken = all.filter(({ output, result }) => output.by === 'usual name' && !isValid(result));
  const lines = broken
    .filter(({ output }) => !used.has(output.file))
    .map(({ result }) => `passed over ${result.message}`);
  return capped([...new Set(lines)], MAX_LISTED, (count) => `passed over ${count} more files that hold no valid route`);
}

/** `better` are outputs that would score more, but were left out because of a usual name at the top. */
export function describeBetter(found: FoundOutputs, better: readonly Verdict[]): string[] {
  if (better.length === 0) return [];
  const paths = listed(better.map(({ output }) => output.file.path));
  return [`passed over ${paths}, which would score more; to take the best of each: ${packCommandFor(found)}`];
}

/** A cache. Every case looks up a name, and a folder may have thousands of files. */
const filesByName = new WeakMap<Place, Map<string, SourceFile[]>>();

function filesNamed(name: string, place: Place): SourceFile[] {
  const byName = filesByName.get(place) ?? groupBy(place.files, (file) => nameKey(file.name));
  filesByName.set(place, byName);
  return byName.get(nameKey(name)) ?? [];
}

function canonicalInputIn(file: SourceFile): string | null {
  const instance = instanceIn(file);
  return instance && formatInput(instance);
}

/**
 * Warns if an output that is not full lies beside a file with its input's name, but other points. The route was
 * probably made for those.
 */
export function describeOtherInput({ output, result }: Verdict): string[] {
  const { input, place } = output;
  if (result.status === 'full') return [];
  const copy = filesNamed(input.name, place).find(({ path }) => path !== input.path);
  const text = copy && canonicalInputIn(copy);
  if (!copy || !text || text === canonicalInputIn(input)) return [];
  return [`${nameOf(output)} may be made for another input: ${copy.path} beside it differs from ${input.path}`];
}
