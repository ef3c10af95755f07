// The notices that the page shows about the files that it was given.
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

const shortened = (changes: readonly Notice[]) =>
  capped(changes, MAX_CHANGES, (more): Notice => ({ kind: '', text: `and ${more} more` }));

function describeChange({ before, after: { result: after }, isRandomOrder }: Change): Notice {
  const now = after.z === null ? after.status : zText(after);
  if (before === null || (before.z === null && after.z === null)) return { kind: '', text: `${after.name}: ${now}` };
  const earlier = before.z === null ? before.status : zText(before);
  if (after.z === before.z) return { kind: '', text: `${after.name}: the same, ${now}` };
  const kind = isBetter(after, before) ? 'better' : 'worse';
  if (kind === 'better' && isRandomOrder) return { kind: '', text: `${after.name}: ${earlier} → ${now}` };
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
    ...shortened(told),
  ];
}

/** Lists the rows that differ between the cases before Undo and the cases after it. */
export function describeUndo(before: readonly ViewedCase[], after: readonly ViewedCase[]): Notice[] {
  const earlier = new Map(before.map((viewed) => [viewed.input.name, viewed]));
  const remaining = new Set(after.map(({ input }) => input.name));
  const changes = after.flatMap((viewed): Notice | [] => {
    const { input, grading } = viewed;
    const old = earlier.get(input.name);
    if (old === viewed) return [];
    if (old?.input !== input) return { kind: '', text: `${input.name}: restored` };
    if (grading === null) return { kind: '', text: `${input.name}: no output` };
    return describeChange({ before: old.grading?.result ?? null, after: grading });
  });
  const removed = [...earlier.keys()].filter((name) => !remaining.has(name));
  const removals = removed.map((name): Notice => ({ kind: '', text: `${name}: removed` }));
  return [{ kind: '', text: 'The last change is undone.' }, ...shortened([...changes, ...removals])];
}

export function showNotices(notices: readonly Notice[]): void {
  byId('notices').replaceChildren(...notices.map(({ kind, text }) => element('li', kind, printable(text))));
}

/**
 * The notices about a submission. `warnings` is null while file names are hidden; each case's own messages are used
 * then.
 */
export function noticesOn(
  cases: readonly ViewedCase[],
  warnings: readonly string[] | null,
  isPlaceholder: boolean,
): Notice[] {
  if (isPlaceholder) {
    return [{ kind: '', text: "This is the task's sample. Give the page your inputs, and then your outputs." }];
  }
  const ofCases = cases.flatMap(({ grading, warnings = [] }) => [grading?.result.message ?? [], warnings].flat());
  const texts = warnings ?? [...new Set(ofCases)];
  const ofFiles = cases.flatMap(({ input, grading }) => grading?.result.notes ?? input.notes);
  return [...texts.map((text): Notice => ({ kind: 'warning', text })), ...warningsOn(ofFiles)];
}
