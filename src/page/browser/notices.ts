// What the page has to say of the files that it was given.
import { capped, counted, listed, printable } from '../../common/text.js';
import { factsOf, type Note } from '../../format/note.js';
import { isBetter } from '../../grade/result.js';
import type { Change, DropReport } from '../board.js';
import type { ViewedCase } from '../../picture/viewed-case.js';
import { zText } from '../../report/wording.js';
import { byId, element } from './dom.js';
import { wordNotes } from '../../report/notes.js';
import { caseNote } from '../../grade/notes.js';

export interface Notice {
  kind: 'better' | 'worse' | 'warning' | 'error' | '';
  text: string;
}

const MAX_CHANGES = 12;

function describeChange({ before, after: { result: after } }: Change): Notice {
  const now = after.z === null ? after.status : zText(after);
  if (before === null || (before.z === null && after.z === null)) return { kind: '', text: `${after.name}: ${now}` };
  const earlier = before.z === null ? before.status : zText(before);
  if (after.z === before.z) return { kind: '', text: `${after.name}: the same, ${now}` };
  const kind = isBetter(after, before) ? 'better' : 'worse';
  return { kind, text: `${after.name}: ${kind}, ${earlier} → ${now}` };
}

function warningsOn(notes: readonly Note[]): Notice[] {
  return wordNotes(notes, false).flatMap(({ text, isWarning }) => (isWarning ? { kind: 'warning', text } : []));
}

export function describeDrop({ inputs, changes, submission, notes, failure }: DropReport): Notice[] {
  const first = changes.filter(({ before }) => before === null);
  const isBrief = first.length > 1;
  const taken = [
    ...(inputs.length > 0 ? [counted(inputs.length, 'input')] : []),
    ...(isBrief ? [counted(first.filter(({ after }) => after.result.status !== 'missing').length, 'output')] : []),
  ];
  const reasons = changes.flatMap(({ after }) =>
    after.result.status === 'invalid' && after.refusal ? caseNote('zero', factsOf(after.refusal)) : [],
  );
  const told = changes.filter(({ before }) => before !== null || !isBrief).map(describeChange);
  return [
    ...(taken.length > 0 ? [{ kind: '', text: `Took ${listed(taken)}.` } as const] : []),
    ...(submission ? [{ kind: '', text: `Every row is now from ${submission}.` } as const] : []),
    ...warningsOn([...reasons, ...notes, ...changes.flatMap(({ after }) => after.result.notes)]),
    ...(failure ? [{ kind: 'warning', text: failure } as const] : []),
    // The list of changes comes last and may be cut short, since the table has every row.
    ...capped(told, MAX_CHANGES, (more) => ({ kind: '' as const, text: `and ${more} more` })),
  ];
}

export function showNotices(notices: readonly Notice[]): void {
  byId('notices').replaceChildren(...notices.map(({ kind, text }) => element('li', kind, printable(text))));
}

/** What there is to say of a submission. Without its `warnings`, which name its files, that is the reason for each zero. */
export function noticesOn(
  cases: readonly ViewedCase[],
  warnings: readonly string[] | null,
  isPlaceholder: boolean,
): Notice[] {
  if (isPlaceholder) {
    return [{ kind: '', text: "This is the task's sample. Give the page your inputs, and then your outputs." }];
  }
  const texts = warnings ?? cases.flatMap(({ grading }) => grading?.result.message ?? []);
  const ofFiles = cases.flatMap(({ input, grading }) => grading?.result.notes ?? input.notes);
  return [...texts.map((text): Notice => ({ kind: 'warning', text })), ...warningsOn(ofFiles)];
}
