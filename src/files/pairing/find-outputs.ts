// The one search for outputs, behind every command and the page. docs/formats.md gives its rules.
import type { Output } from '../../grade/case.js';
import { search, type Search } from '../source/search.js';
import { isFolder, isUnread, pathIn, readAsOutput, type Folder } from '../source/source.js';
import { CaseNames, type Claim } from './claims.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { outputNameFor } from './names.js';
import { outputSetsIn, type OutputSet } from './output-sets.js';

export interface FoundOutputs extends Search {
  inputs: InputSet;
  source: Folder;
  /** At least one, which may be empty. `grade` takes the first. */
  sets: OutputSet[];
  /** Why the source as a whole is refused. Every output is then invalid. */
  refusal: string | null;
}

const NO_OUTPUTS: OutputSet = { places: [], claims: new Map(), chosen: new Map(), shift: 0 };
/** Standings search thousands of sources for one set of inputs. */
const namesOf = new WeakMap<InputSet, CaseNames>();

export function findOutputs(inputs: InputSet, source: Folder): FoundOutputs {
  const top = source.list();
  if (isUnread(top))
    return { inputs, source, sets: [NO_OUTPUTS], refusal: top.reason, places: [], unopened: [], overflow: null };
  const found = search(source, top);
  const names = namesOf.get(inputs) ?? new CaseNames(inputs.wholeSet);
  namesOf.set(inputs, names);
  const sets = outputSetsIn(names, found.places[0], isFolder(inputs.source) && inputs.source.id === source.id);
  if (sets.length === 0) return { ...found, inputs, source, sets: [NO_OUTPUTS], refusal: found.overflow };
  return { ...found, inputs, source, sets, refusal: null };
}

/** The file's path within its source. */
export const nameOf = ({ place, file }: Pick<Claim, 'place' | 'file'>) => pathIn(place.relative, file.name);

export const folderInWords = ({ path }: Folder) => (path === '.' ? 'this folder' : path);

/** Reads the file that has the input's row in a set. */
export function outputIn({ source, refusal }: FoundOutputs, { chosen }: OutputSet, input: InputFile): Output {
  if (refusal !== null) return { name: source.name, status: 'invalid', reason: refusal };
  const claim = chosen.get(input);
  if (claim) return readAsOutput(claim.file, nameOf(claim));
  return { name: outputNameFor(input.name), status: 'missing', reason: `no such file in ${folderInWords(source)}` };
}
