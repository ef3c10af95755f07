// Selects the cases that a command works on, from the options --only and --unsolved.
import { lastNumberIn } from '../pairing/names.js';
import { AerobaticsError } from '../../common/errors.js';
import { listed, quote } from '../../common/text.js';
import type { GradedCase } from '../../grade/result.js';
import type { GradedSet } from '../../grade/set.js';

/** The value of {CASE}: the input's name without its extension, and without characters that are special to a shell. */
export function caseWordFor(inputName: string): string {
  return inputName.replace(/(?<=.)(\.in)?\.(txt|in)$/i, '').replace(/^-|[^\p{L}\p{M}\p{N}._-]/gu, '_');
}

/**
 * Returns the number that identifies a case in --only and {NUMBER}. In a set with a total, this is the subtask's
 * number. In any other set, it is the last number in the input's name, or the name without its extension if there is no
 * number.
 */
export function caseNumberFor({ name, subtask }: GradedCase, { total }: GradedSet): string {
  const number = total === null ? lastNumberIn(name) : subtask;
  return Number.isInteger(number) ? String(number) : caseWordFor(name);
}

function casesMeantBy(word: string, set: GradedSet): GradedCase[] {
  const isNumber = /^\d+$/.test(word);
  return set.cases.filter((result) => {
    if (word === result.name) return true;
    return isNumber ? String(Number(word)) === caseNumberFor(result, set) : word === caseWordFor(result.name);
  });
}

/**
 * Splits the value of --only at commas, and at spaces too, since PowerShell turns commas into spaces. A case's name
 * with a space in it stays whole.
 */
function wordsOf(list: string, set: GradedSet): string[] {
  const parts = list.split(',').map((part) => part.trim());
  return parts.flatMap((part) => (casesMeantBy(part, set).length > 0 ? part : part.split(/\s+/)));
}

function casesListedIn(list: string, set: GradedSet): GradedCase[] {
  return wordsOf(list, set).flatMap((word) => {
    const meant = casesMeantBy(word, set);
    if (meant.length > 0) return meant;
    const names = listed(
      set.cases.map(({ name, subtask }) => (set.table.own && subtask ? `${subtask} (${name})` : name)),
    );
    throw new AerobaticsError(`--only ${quote(word)} is not one of the cases, which are ${names}`);
  });
}

/** Returns the names of the selected cases. `best` holds the results of the output folder before the run. */
export function chooseCases(best: GradedSet, only: string | undefined, isUnsolvedOnly: boolean): Set<string> {
  const named = only === undefined ? best.cases : casesListedIn(only, best);
  const chosen = isUnsolvedOnly ? named.filter(({ status }) => status !== 'full') : named;
  return new Set(chosen.map(({ name }) => name));
}
