// What the page has to say of the files that it was given.
import { counted, listed, printable } from '../../../format/text.js';
import { isBetter } from '../../../grade/result.js';
import type { Change, DropReport } from '../../../workflows/board.js';
import { zText } from '../../wording.js';
import { byId, element } from './dom.js';

export interface Notice {
  kind: 'better' | 'worse' | 'warning' | 'error' | '';
  text: string;
}

const MAX_NOTICES = 30;

function describeChange({ before, after }: Change): Notice {
  const now = after.z === null ? after.status : zText(after);
  if (before === null || (before.z === null && after.z === null)) return { kind: '', text: `${after.name}: ${now}` };
  const kind = isBetter(after, before) ? 'better' : isBetter(before, after) ? 'worse' : '';
  const earlier = before.z === null ? before.status : zText(before);
  return { kind, text: `${after.name}: ${kind ? `${kind}, ${earlier} → ${now}` : `the same, ${now}`}` };
}

export function asWarnings(warnings: readonly string[]): Notice[] {
  return [...new Set(warnings)].map((text) => ({ kind: 'warning', text }));
}

export function describeDrop({ inputs, changes, warnings }: DropReport): Notice[] {
  const first = changes.filter(({ before }) => before === null);
  const isBrief = first.length > 1;
  const taken = [
    ...(inputs.length > 0 ? [counted(inputs.length, 'input')] : []),
    ...(isBrief ? [counted(first.length, 'output')] : []),
  ];
  return [
    ...(taken.length > 0 ? [{ kind: '', text: `Took ${listed(taken)}.` } as const] : []),
    ...changes.filter(({ before }) => before !== null || !isBrief).map(describeChange),
    ...asWarnings([...warnings, ...changes.flatMap(({ after }) => after.warnings)]),
  ];
}

export function showNotices(notices: readonly Notice[]): void {
  const more = notices.length > MAX_NOTICES ? [{ kind: '', text: `and ${notices.length - MAX_NOTICES} more` }] : [];
  byId('notices').replaceChildren(
    ...[...notices.slice(0, MAX_NOTICES), ...more].map(({ kind, text }) => element('li', kind, printable(text))),
  );
}
