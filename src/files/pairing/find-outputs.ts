// The one search for outputs, behind every command and the page. docs/formats.md gives its rules.
import type { Output } from '../../grade/case.js';
import { search, type Search } from '../source/search.js';
import { isUnread, pathIn, readAsOutput, type Folder } from '../source/source.js';
import { caseNamesOf } from './case-names.js';
import { claimFor, hasOutputs, type Claim, type Pairing } from './claims.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { outputNameFor } from './names.js';
import { submissionsIn, type Submission } from './submissions.js';

export interface FoundOutputs extends Search {
  inputs: InputSet;
  source: Folder;
  /** The shallowest first. The first is the top's, which may be empty. */
  submissions: Submission[];
  /** Why the source as a whole is refused. Every output is then invalid. */
  refusal: string | null;
}

export function findOutputs(inputs: InputSet, source: Folder): FoundOutputs {
  const top = source.list();
  const found = search(source, isUnread(top) ? { files: [], folders: [], bytes: 0 } : top);
  const submissions = submissionsIn(found.places, caseNamesOf(inputs));
  const overflow = submissions.some(hasOutputs) ? null : found.overflow;
  return { ...found, inputs, source, submissions, refusal: isUnread(top) ? top.reason : overflow };
}

/** The file's path within its source. */
export const nameOf = ({ place, file }: Pick<Claim, 'place' | 'file'>) => pathIn(place.relative, file.name);

export const folderInWords = ({ path }: Pick<Folder, 'path'>) => (/^\.[\\/]?$/.test(path) ? 'this folder' : path);

/** Reads the file whose verdict the input gets. */
export function outputIn({ source, refusal }: FoundOutputs, pairing: Pairing, input: InputFile): Output {
  if (refusal !== null) return { name: source.name, status: 'invalid', reason: refusal };
  const claim = claimFor(pairing, input);
  if (claim) return readAsOutput(claim.file, nameOf(claim));
  return { name: outputNameFor(input.name), status: 'missing', reason: `no such file in ${folderInWords(source)}` };
}
