// Finds the owner of a loose file: the part of the file name that does not name the case.
import { caseNamesOf } from '../../files/pairing/case-names.js';
import { caseOf } from '../../files/pairing/case-of.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { phrasesOf, type Phrase } from '../../files/pairing/words.js';
import type { SourceFile } from '../../files/source/source.js';

const ENDING = /(\.(txt|in|out|ans))+$/i;
const KIND_BEFORE_CASE = /(out(put)?|input)[\s._-]*$/i;
const KIND_AFTER_CASE = /^[\s_-]*out(put)?(?!\p{L})/iu;
const EDGE_MARKS = /^[\s._-]+|[\s._-]+$/g;

/**
 * The part of a file's name that gives its case. If the names count from 0, that part means another case than the
 * route's, or is a 0 that means none.
 */
function caseIn(name: string, input: InputFile | null, inputs: InputSet): Phrase | undefined {
  const mentions = caseNamesOf(inputs).mentionsIn(name);
  const zero = phrasesOf(name).find(({ text }) => text === '0');
  return mentions.find((mention) => mention.input === input) ?? mentions.at(0) ?? zero;
}

/**
 * The owner, such as "Ann Kim" for "output_03 - Ann Kim.txt". Empty for a name that says no more than its case, and
 * null for a file that is no output.
 */
export function ownerOf(file: SourceFile, inputs: InputSet): string | null {
  const match = caseOf(file, '', inputs);
  if (match === null || (match.input === null && match.contents.route === null)) return null;
  const { input, by } = match;
  if (by === 'usual name' || (input && caseNamesOf(inputs).isStyleOfUsualName(file.name, input))) return '';
  const { start = file.name.length, end = start } = caseIn(file.name, input, inputs) ?? {};
  const before = file.name.slice(0, start).replace(ENDING, '').replace(KIND_BEFORE_CASE, '');
  const after = file.name.slice(end).replace(ENDING, '').replace(KIND_AFTER_CASE, '');
  return [before, after]
    .map((part) => part.replace(EDGE_MARKS, ''))
    .filter((part) => part !== '')
    .join(' ');
}
