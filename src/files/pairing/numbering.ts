// Whether a submission's outputs count as their inputs do. Either side may count from 0, and may lack its first case.
import type { SourceFile } from '../source/source.js';
import type { CaseNames, Numbering } from './case-names.js';
import { routeLengthIn } from './contents.js';
import type { InputFile } from './input-file.js';

export interface NumberedFile {
  number: number;
  file: SourceFile;
}

export type InputOf = (number: number) => InputFile | undefined;

function isSameNumbering(one: Numbering, other: Numbering): boolean {
  return [...one].every(([number, input]) => other.get(number) === input);
}

/** The one rival to the inputs' own numbers: the subtasks' where those differ, else from 0 in place of 1, or the reverse. */
function rivalNumbering({ byNumber, bySubtask }: CaseNames): InputOf {
  if (!isSameNumbering(bySubtask, byNumber)) return (number) => bySubtask.get(number);
  const shift = byNumber.has(0) ? -1 : 1;
  return (number) => byNumber.get(number + shift);
}

/** Decided by the routes' lengths, and then by the range of the numbers. Null when both numberings fit equally well. */
export function settleNumbering(files: readonly NumberedFile[], names: CaseNames): InputOf | null {
  const own: InputOf = (number) => names.byNumber.get(number);
  if (files.length === 0) return own;
  const startsAlike = names.byNumber.has(0) === files.some(({ number }) => number === 0);
  // One file's length is too little to speak against its name.
  if (startsAlike && files.length === 1 && own(files[0].number)) return own;

  const rival = rivalNumbering(names);
  const measured = files.map(({ number, file }) => ({ number, length: routeLengthIn(file) }));
  const inRange = (inputOf: InputOf) => files.filter(({ number }) => inputOf(number)).length;
  const rightLength = (inputOf: InputOf) =>
    measured.filter(({ number, length }) => length === inputOf(number)?.header()?.n).length;
  const rivalsLead = rightLength(rival) - rightLength(own) || inRange(rival) - inRange(own);
  if (rivalsLead > 0 && inRange(rival) === files.length) return rival;
  return rivalsLead < 0 || startsAlike ? own : null;
}

/** Whether any numbering has a case of this number. */
export function mayBeCaseNumber(number: number, { byNumber, bySubtask }: CaseNames): boolean {
  return byNumber.has(number) || bySubtask.has(number) || byNumber.has(byNumber.has(0) ? number - 1 : number + 1);
}
