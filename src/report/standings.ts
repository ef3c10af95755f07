// What the table and the spreadsheet of standings share.
import { listed } from '../format/text.js';
import type { SourcedCase, Standing } from '../grade/ranking.js';
import { extraCases } from '../grade/set.js';

/** Without the extras beside the contest's six. */
export function scoredCases({ cases, total }: Standing): SourcedCase[] {
  const extras = extraCases({ cases, total, warnings: [] });
  return cases.filter((result) => !extras.has(result));
}

/** Why the contestant has zeros: each cause once, and all the missing outputs together. */
export function reasonsOf(standing: Standing): string[] {
  const cases = scoredCases(standing);
  const missing = cases.filter(({ status }) => status === 'missing').map(({ name }) => name);
  const invalid = new Set(cases.flatMap(({ status, message }) => (status === 'invalid' && message) || []));
  if (missing.length === cases.length) return ['no outputs were found'];
  return [...invalid, ...(missing.length > 0 ? [`no output for ${listed(missing)}`] : [])];
}
