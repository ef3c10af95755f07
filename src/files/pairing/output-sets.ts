// Sets of outputs: which folders belong together, which file has each row, and which set comes first.
import { groupBy } from '../../format/group-by.js';
import type { Place } from '../source/search.js';
import { NAMINGS, routeLengthIn, type CaseNames, type Claim } from './claims.js';
import type { InputFile } from './input-file.js';
import { isSamplePath, outputNameFor } from './names.js';
import { settleShift } from './numbering.js';

export interface OutputSet {
  /** The folders that hold its files, the shallowest first. */
  places: Place[];
  /** Every file that is for a row, the strongest name first. */
  claims: Map<InputFile, Claim[]>;
  /** The file that is graded. A row has none when two names are equally strong. */
  chosen: Map<InputFile, Claim>;
  /** What is added to a file's number to get its input's. Null if it is unclear, and such files are left unpaired. */
  shift: number | null;
}

const strengthOf = ({ naming }: Claim) => -NAMINGS.indexOf(naming);
const isOwnOutput = (claim: Claim) => strengthOf(claim) > -NAMINGS.indexOf('answer');

/** Weak names follow the numbering of strong ones, and have no say in it. */
function shiftOf(names: CaseNames, claims: readonly Claim[]): number | null {
  const numbered = claims.filter(({ number }) => number !== undefined).sort((a, b) => strengthOf(b) - strengthOf(a));
  return settleShift(
    numbered.filter(({ naming }) => naming === 'restyled' || naming === numbered[0].naming),
    names.byNumber,
  );
}

function pairUp(names: CaseNames, found: readonly Claim[]): OutputSet {
  const strongestFirst = found.toSorted((a, b) => strengthOf(b) - strengthOf(a));
  const shift = shiftOf(names, found);
  const inputOf = ({ input, number, naming, file }: Claim) => {
    if (number === undefined || shift === null) return input;
    const meant = names.byNumber.get(number + shift);
    return naming !== 'numbered' || routeLengthIn(file) === meant?.header()?.n ? meant : undefined;
  };

  const places = [...new Set(found.filter(({ naming }) => naming !== 'backup').map(({ place }) => place))];
  places.sort((a, b) => a.depth - b.depth);
  if (places.length === 0) places.push(found[0].place);
  const set: OutputSet = { places, claims: new Map(), chosen: new Map(), shift };
  const hasOwnOutputs = found.some(isOwnOutput);
  const counts = ({ naming }: Claim) => naming !== 'backup' && !(naming === 'answer' && hasOwnOutputs);
  for (const [input, claims] of groupBy(strongestFirst, inputOf)) {
    if (!input) continue;
    set.claims.set(input, claims);
    const [first, second] = claims.filter(counts);
    const usual = outputNameFor(input.name);
    const exact =
      claims.find(({ file }) => file.name === usual) ??
      claims.find((claim) => claim.naming === 'usual' && claim.file.name.toLowerCase() !== input.name.toLowerCase());
    const chosen = exact ?? (first?.naming !== second?.naming ? first : undefined);
    if (chosen) set.chosen.set(input, chosen);
  }
  return set;
}

const isSample = ({ place }: Claim) => place.depth > 0 && isSamplePath(place.folder.name);

/** Whether the name says "output", and is not a setter's or a sample's. */
export function isFirm(claim: Claim): boolean {
  return isOwnOutput(claim) && !isSample(claim);
}

/** Joins the parts that hold different cases. Only firm names keep a part with firm names out. */
function join(names: CaseNames, parts: readonly Claim[][]): Claim[][] {
  const groups: { claims: Claim[]; rows: [unknown, Claim][] }[] = [];
  for (const claims of parts.filter(({ length }) => length > 0).sort((a, b) => +b.some(isFirm) - +a.some(isFirm))) {
    // One file cannot tell how its set is numbered.
    const shift = claims.length > 1 ? (shiftOf(names, claims) ?? 0) : 0;
    const rowOf = ({ input, number }: Claim) =>
      number === undefined ? input : (names.byNumber.get(number + shift) ?? number);
    const counts = claims.some(isFirm) ? isFirm : ({ naming }: Claim) => naming !== 'backup';
    const wanted = new Set<unknown>(claims.filter(counts).map(rowOf));
    const rows = claims.map((claim): [unknown, Claim] => [rowOf(claim), claim]);
    const group = groups.find(
      (held) =>
        isSample(held.claims[0]) === isSample(claims[0]) &&
        !held.rows.some(([row, claim]) => wanted.has(row) && counts(claim)),
    );
    group?.claims.push(...claims);
    group?.rows.push(...rows);
    if (!group) groups.push({ claims, rows });
  }
  return groups.map(({ claims }) => claims);
}

/** From the deepest folders up, and task1 with task2 before either with old. */
function gather(names: CaseNames, place: Place): Claim[][] {
  const alike = groupBy(place.children, ({ folder }) => folder.name.replace(/\d+/g, ''));
  const below = [...alike.values()].flatMap((folders) =>
    join(
      names,
      folders.flatMap((one) => gather(names, one)),
    ),
  );
  return join(names, [names.claimsIn(place), ...below]);
}

/** A few files under odd names, or a sample's, are rarely what the user means. */
function isDoubtful({ chosen }: OutputSet, rows: number): boolean {
  const claims = [...chosen.values()];
  if (claims.filter(({ naming }) => naming === 'usual' || naming === 'restyled').length > rows / 2) return false;
  return !claims.some((claim) => claim.naming === 'usual' && isFirm(claim));
}

/** The first is the one to grade. Sets that tie stay in the order of their names. */
export function outputSetsIn(names: CaseNames, root: Place, holdsInputs: boolean): OutputSet[] {
  const drawbacks: ((set: OutputSet) => boolean | number)[] = [
    ({ chosen }) => chosen.size === 0,
    (set) => isDoubtful(set, names.inputs.length),
    ({ places }) => places[0].depth,
    ({ places }) => holdsInputs && !/^out(puts?)?$/i.test(places[0].folder.name),
    ({ places }) => places[0].folder.kind === 'zip',
  ];
  return gather(names, root)
    .map((claims) => pairUp(names, claims))
    .sort((a, b) => drawbacks.reduce((order, drawback) => order || +drawback(a) - +drawback(b), 0));
}
