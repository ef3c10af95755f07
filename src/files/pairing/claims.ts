// The files that are named for each case, and the one of them that is graded.
import { groupBy } from '../../common/group-by.js';
import { isArchiveName } from '../source/names.js';
import type { Place } from '../source/search.js';
import type { SourceFile } from '../source/source.js';
import type { CaseNames, Reading } from './case-names.js';
import { resemblesRoute } from './contents.js';
import { faultOf, type InputFile } from './input-file.js';
import { isTextName, nameKey, outputNameFor } from './names.js';
import { mayBeCaseNumber, settleNumbering } from './numbering.js';

export interface Claim extends Reading {
  file: SourceFile;
  place: Place;
  /** False for a file that has no usual name and holds nothing like a route, such as an empty out3.txt. */
  isOutput: boolean;
}

export interface Pairing {
  /** Every output that is named for a case. */
  claims: Map<InputFile, Claim[]>;
  /** The one that is graded. A case has none when its two best names are equally good. */
  chosen: Map<InputFile, Claim>;
  /** Files that are only named like outputs. One explains a zero where the case has nothing else. */
  lookAlikes: Map<InputFile, Claim[]>;
  /** Outputs that may count from 0 or from 1, and so stay unpaired. */
  unsettled: Claim[];
}

function isCopyOfInput(file: SourceFile, input: InputFile): boolean {
  if (nameKey(file.name) !== nameKey(input.name)) return false;
  return file.path === input.path || faultOf(file) === null;
}

/** Null for a file that is for no case. */
export function claimOf(file: SourceFile, names: CaseNames): Omit<Claim, 'place'> | null {
  const reading = isArchiveName(file.name) ? null : names.read(file.name);
  if (reading === null) return null;
  const { kind, target } = reading;
  const isForACase = typeof target === 'number' ? mayBeCaseNumber(target, names) : !isCopyOfInput(file, target);
  if (!isForACase) return null;
  const isOutput = kind === 'usual' || resemblesRoute(file);
  const saysOutput = /out/i.test(file.name) && isTextName(file.name);
  return isOutput || saysOutput ? { ...reading, file, isOutput } : null;
}

export function claimsIn(place: Place, names: CaseNames): Claim[] {
  return place.files.flatMap((file) => claimOf(file, names) ?? []).map((claim) => ({ ...claim, place }));
}

/** The usual names come first, in their order. All other names are equally good. */
function bestNamed(claims: readonly Claim[], input: InputFile, names: CaseNames): Claim | undefined {
  const usual = names.usualNamesOf(input);
  const rankOf = ({ file }: Claim) => {
    if (file.name === outputNameFor(input.name)) return -1;
    const rank = usual.indexOf(nameKey(file.name));
    return rank >= 0 ? rank : usual.length;
  };
  const [best, second] = claims.toSorted((a, b) => rankOf(a) - rankOf(b));
  return second && rankOf(second) === rankOf(best) ? undefined : best;
}

/** The files share one numbering. */
export function pairUp(found: readonly Claim[], names: CaseNames): Pairing {
  const outputs = found.filter(({ isOutput }) => isOutput);
  const numbered = outputs.flatMap(({ target, file }) => (typeof target === 'number' ? { number: target, file } : []));
  const numbering = settleNumbering(numbered, names);
  const inputOf = ({ target }: Claim) => (typeof target === 'number' ? numbering?.(target) : target);
  const byInput = (claims: readonly Claim[]) => {
    const groups = groupBy(claims, inputOf);
    groups.delete(undefined);
    return groups as Map<InputFile, Claim[]>;
  };

  const claims = byInput(outputs);
  const chosen = new Map<InputFile, Claim>();
  for (const [input, rivals] of claims) {
    const best = bestNamed(rivals, input, names);
    if (best) chosen.set(input, best);
  }
  const lookAlikes = byInput(found.filter(({ isOutput }) => !isOutput));
  const unsettled = numbering === null ? outputs.filter(({ target }) => typeof target === 'number') : [];
  return { claims, chosen, lookAlikes, unsettled };
}

/** Where several parts have a file for a case, the earliest is graded. */
export function combine(parts: readonly Pairing[]): Pairing {
  const merged = (listsOf: (part: Pairing) => Map<InputFile, Claim[]>) => {
    const entries = parts.flatMap((part) => [...listsOf(part)]);
    const byInput = groupBy(entries, ([input]) => input);
    return new Map([...byInput].map(([input, own]) => [input, own.flatMap(([, claims]) => claims)]));
  };
  return {
    claims: merged(({ claims }) => claims),
    chosen: new Map(parts.toReversed().flatMap(({ chosen }) => [...chosen])),
    lookAlikes: merged(({ lookAlikes }) => lookAlikes),
    unsettled: parts.flatMap(({ unsettled }) => unsettled),
  };
}

export function hasOutputs({ claims, unsettled }: Pairing): boolean {
  return claims.size > 0 || unsettled.length > 0;
}

/** The file whose verdict the case gets. */
export function claimFor({ claims, chosen, lookAlikes }: Pairing, input: InputFile): Claim | undefined {
  return claims.has(input) ? chosen.get(input) : lookAlikes.get(input)?.[0];
}

/** Every file that is named for the case. */
export function allClaimsFor({ claims, lookAlikes }: Pairing, input: InputFile): Claim[] {
  return [...(claims.get(input) ?? []), ...(lookAlikes.get(input) ?? [])];
}
