import type { LocatedCase } from '../../files/choice/choose-routes.js';
import type { GradedSet } from '../../grade/set.js';
import { renderCsv } from '../../report/csv.js';
import { textsOf, textsOnCase } from '../../report/notes.js';

const CASE_FIELDS = [
  'name',
  'subtask',
  'n',
  'z0',
  'status',
  'z',
  'worstCheckpoint',
  'fraction',
  'score',
  'maxScore',
  'message',
] as const;

export function setAsCsv({ cases, notes }: GradedSet<LocatedCase>): string {
  const rows = cases.map((result, index) => {
    const general = index === 0 ? textsOf(notes) : [];
    return [
      ...CASE_FIELDS.map((field) => result[field]),
      result.file,
      textsOnCase(result.notes).join('; '),
      general.join('; '),
    ];
  });
  return renderCsv([[...CASE_FIELDS, 'file', 'warnings', 'general warnings'], ...rows]);
}
