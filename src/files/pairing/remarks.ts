// What a search for outputs chose, combined or left out, in words. Each kind of remark takes one line.
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import { isFolder, isUnread, type SourceFile } from '../source/source.js';
import type { Answers } from './answers.js';
import { caseNamesOf } from './case-names.js';
import { claimFor, hasOutputs, type Pairing } from './claims.js';
import { resemblesRoute } from './contents.js';
import { folderInWords, nameOf, type FoundOutputs } from './find-outputs.js';
import { isOutputName, isTextName, nameKey, outputNameFor } from './names.js';
import type { Submission } from './submissions.js';

export interface Remarks {
  /** How files were paired. */
  choices: string[];
  /** What could not be used, and so may have cost points. */
  obstacles: string[];
  /** Files that are for no input. */
  strays: string[];
}

/** A path as it can be typed. */
export function asArgument(path: string): string {
  return /[\s&()'$;]/.test(path) ? `"${path}"` : path;
}

export function packCommandFor({ inputs, source }: FoundOutputs): string {
  return `aerobatics pack ${asArgument(inputs.source.path)} ${asArgument(source.path)} -o best.zip`;
}

export function labelOf({ place, caseFolders, parts }: Submission): string {
  const own = caseFolders.length === 0 || hasOutputs(parts[0]) ? [place] : [];
  const folders = [...own, ...caseFolders].map(({ relative }) => relative || 'its top level');
  return capped(folders, MAX_LISTED, (count) => `${count} more`).join(' + ');
}

export function describeTaking({ found, taken, passedOver }: Answers): string[] {
  const where = folderInWords(found.source);
  if (taken.length > 1) {
    const labels = listed(taken.map(labelOf));
    return [`graded ${labels} in ${where} together, since they share no case; to grade one, give it as the outputs`];
  }
  if (passedOver.length === 0) return [];
  const example = `grade ${asArgument(found.inputs.source.path)} ${asArgument(passedOver[0].place.folder.path)}`;
  return [
    `${where} holds several submissions; graded ${labelOf(taken[0])}, and not ${listed(passedOver.map(labelOf))}. ` +
      `To grade another: ${example}`,
  ];
}

function describeChoices({ inputs }: FoundOutputs, pairings: readonly Pairing[]): string[] {
  const names = caseNamesOf(inputs);
  const renamed: { pair: string; usual: string }[] = [];
  const spares: string[] = [];
  for (const pairing of pairings) {
    for (const input of inputs.files) {
      const graded = claimFor(pairing, input);
      if (!graded) continue;
      if (!names.usualNamesOf(input).includes(nameKey(graded.file.name))) {
        renamed.push({ pair: `${nameOf(graded)} with ${input.name}`, usual: outputNameFor(input.name) });
      }
      const rivals = pairing.claims.get(input) ?? [];
      spares.push(...rivals.filter((claim) => claim !== graded).map(nameOf));
    }
  }
  const choices = [];
  if (renamed.length > 0) {
    const pairs = listed(renamed.map(({ pair }) => pair));
    choices.push(`paired across naming styles: ${pairs}; to leave no doubt, use names such as ${renamed[0].usual}`);
  }
  if (spares.length > 0) choices.push(`did not grade ${listed(spares)}, since another file comes first for the case`);
  return choices;
}

export function describeDoubts(found: FoundOutputs, { claims, chosen, unsettled }: Pairing): string[] {
  const doubts = [];
  const contested = found.inputs.files.filter((input) => claims.has(input) && !chosen.has(input));
  if (contested.length > 0) {
    const [first, ...others] = contested;
    const rivals = listed((claims.get(first) ?? []).map(nameOf));
    const likewise = others.length > 0 ? ` (likewise for ${listed(others.map(({ name }) => name))})` : '';
    doubts.push(
      `${rivals} could each be the output for ${first.name}, so none is graded${likewise}. ` +
        `Name one ${outputNameFor(first.name)}, or let pack take the best: ${packCommandFor(found)}`,
    );
  }
  if (unsettled.length > 0) {
    const advice = `name each after its input, such as ${outputNameFor(found.inputs.files[0].name)}`;
    doubts.push(`${listed(unsettled.map(nameOf))} may count from 0 or from 1; ${advice}`);
  }
  return doubts;
}

export function describeUnsearched({ source, unopened, overflow }: FoundOutputs): string[] {
  return [...unopened, ...(overflow ? [`${source.path} was not searched whole: ${overflow}`] : [])];
}

/** A file among the inputs that has the name of a stray was probably meant as an input. */
function describeNamesake({ inputs, source }: FoundOutputs, strays: readonly SourceFile[]): string | null {
  if (!isFolder(inputs.source) || inputs.source.id === source.id) return null;
  const listing = inputs.source.list();
  const names = new Set(strays.map(({ name }) => name));
  const namesake = isUnread(listing) ? undefined : listing.files.find(({ name }) => names.has(name));
  return namesake ? `${namesake.path} does not start with "N Z0", or is no valid input` : null;
}

/** Files that look like outputs and are for no input: those near the outputs, or anywhere while a case has none. */
function describeStrays(found: FoundOutputs, hasEmptyRow: boolean): string[] {
  const { inputs, source, places, submissions } = found;
  const claims = submissions.flatMap((one) => [...one.claims.values(), ...one.lookAlikes.values(), one.unsettled]);
  const claimed = new Set(claims.flat().map(({ file }) => file));
  const inputNames = new Set(inputs.wholeSet.map(({ name }) => nameKey(name)));
  const isStray = (file: SourceFile) =>
    !claimed.has(file) &&
    !inputNames.has(nameKey(file.name)) &&
    isTextName(file.name) &&
    ((isOutputName(file.name) && file.name !== 'a.out') || resemblesRoute(file));
  const near = hasEmptyRow ? places : submissions.flatMap(({ place, caseFolders }) => [place, ...caseFolders]);
  const strays = [...new Set(near)].flatMap((place) => place.files.filter(isStray).map((file) => ({ place, file })));
  if (strays.length === 0) return [];
  const files = strays.map(({ file }) => file);
  const advice = describeNamesake(found, files) ?? `pack goes by content: ${packCommandFor(found)}`;
  const verb = strays.length > 1 ? 'pair' : 'pairs';
  return [`${listed(strays.map(nameOf))} in ${folderInWords(source)} ${verb} with no input; ${advice}`];
}

/** Of the pairings that are `used`, and of the source around them. */
export function remarksOn(found: FoundOutputs, used: readonly Pairing[]): Remarks {
  const { inputs, refusal } = found;
  if (refusal !== null) return { choices: [], obstacles: [], strays: [] };
  const hasEmptyRow = inputs.files.some((input) => !used.some(({ chosen }) => chosen.has(input)));
  return {
    choices: describeChoices(found, used),
    obstacles: [...used.flatMap((pairing) => describeDoubts(found, pairing)), ...describeUnsearched(found)],
    strays: isFolder(inputs.source) || hasEmptyRow ? describeStrays(found, hasEmptyRow) : [],
  };
}
