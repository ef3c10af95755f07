// Generated inputs, written to a file or a folder.
import { join, basename } from 'node:path';
import { listed } from '../../common/text.js';
import { requireNewFiles, writeLosingNothing } from '../../files/disk/replace.js';
import { describeDuplicates } from '../../files/pairing/duplicate-inputs.js';
import { isInputName, seriesOf, outputNameFor } from '../../files/pairing/names.js';
import { diskFolder } from '../../files/source/disk.js';
import { isUnread } from '../../files/source/source.js';
import type { PlannedCase } from '../../generate/plan.js';
import type { WantedCase } from './draw-cases.js';
import { formatOutput } from '../../format/output.js';
import type { Route } from '../../task/instance.js';

/** The copies of replaced files are added to `copies`. Unless forced, it throws if any of the files exists. */
export function casesToWrite(
  plan: readonly PlannedCase[],
  { out, isSet, isForced }: { out: string; isSet: boolean; isForced: boolean },
  copies: string[],
): WantedCase[] {
  const cases = plan.map((recipe): WantedCase => {
    const path = isSet ? join(out, recipe.name) : out;
    return { recipe, label: path, deliver: (text) => copies.push(...writeLosingNothing(path, text)) };
  });
  if (!isForced) requireNewFiles(cases.map(({ label }) => label));
  return cases;
}

/**
 * Warns of inputs that an earlier `gen` left in the folder: more cases, or the same ones under other names, as
 * case_01.in beside case_001.in.
 */
export function describeLeftovers(folder: string, plan: readonly PlannedCase[]): string[] {
  const listing = diskFolder(folder).list();
  const inputs = isUnread(listing) ? [] : listing.files.filter(({ name }) => isInputName(name));
  if (inputs.length <= plan.length) return [];
  const written = new Set(plan.map(({ name }) => name));
  const stale = inputs.filter(({ name }) => !written.has(name) && seriesOf(name) === seriesOf(plan[0].name));
  const paths = listed(stale.map(({ path }) => path));
  const advice = 'remove what you do not want, since every command takes the whole folder';
  return [...(stale.length > 0 ? [`left ${paths} from before; ${advice}`] : []), ...describeDuplicates(inputs)];
}

/** Returns a function that writes the route of the case with some index. Unless forced, it throws if a file exists. */
export function answerWriter(inputNames: readonly string[], folder: string, isForced: boolean, copies: string[]) {
  const paths = inputNames.map((name) => join(folder, outputNameFor(basename(name))));
  if (!isForced) requireNewFiles(paths);
  return (index: number, route: Route) => copies.push(...writeLosingNothing(paths[index], formatOutput(route)));
}
