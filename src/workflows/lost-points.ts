// Why a row may have fewer points than its owner expects: another file holds more, or the route is for other points.
import type { Claim } from '../files/pairing/claims.js';
import { nameOf } from '../files/pairing/find-outputs.js';
import type { InputFile } from '../files/pairing/input-file.js';
import { lastNumberIn, nameKey } from '../files/pairing/names.js';
import type { OutputSet } from '../files/pairing/output-sets.js';
import { isUnread, readAsOutput } from '../files/source/source.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatInput, parseInput } from '../format/input.js';
import { listed } from '../format/text.js';
import { gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { CaseResult } from '../grade/result.js';

export interface GradedRow {
  file: InputFile;
  input: InputCase;
  result: CaseResult;
  /** The output that the result is for. */
  claim: Claim | undefined;
}

function describeOtherInput({ file, input, claim }: GradedRow): string[] {
  const copy = claim?.place.files.find(({ name, path }) => nameKey(name) === nameKey(file.name) && path !== file.path);
  const data = copy?.read();
  const parsed = data && !isUnread(data) && parseInput(data);
  if (!claim || !copy || !parsed || !parsed.ok || formatInput(parsed.value) === formatInput(input.instance)) return [];
  return [`${nameOf(claim)} may be made for another input: ${copy.path} beside it differs from ${file.path}`];
}

/** `graded` are the sets whose chosen files have had their turn already. */
export function describeLostPoints(
  row: GradedRow,
  sets: readonly OutputSet[],
  graded: readonly OutputSet[],
  mode?: ReadMode,
): string[] {
  const { file, input, result } = row;
  if (result.status === 'full') return [];
  const seen = new Set(graded.map(({ chosen }) => chosen.get(file)));
  const number = lastNumberIn(file.name);
  // A spare file need not share the numbering of its set.
  const spares = ({ claims, chosen }: OutputSet) =>
    [...claims].flatMap(([row, found]) =>
      found.filter((claim) => claim.number === number && claim !== chosen.get(row)),
    );
  const better = [
    ...new Set(sets.flatMap((set) => [...(set.claims.get(file) ?? []), ...(set.shift ? spares(set) : [])])),
  ]
    .filter((claim) => !seen.has(claim))
    .map((claim) => ({ claim, ...gradeCase(input, readAsOutput(claim.file, ''), { mode }).result }))
    .filter(({ fraction }) => fraction > result.fraction)
    .sort((a, b) => b.fraction - a.fraction)
    .map(({ claim }) => claim.file.path);
  const passedOver =
    better.length > 0 ? [`passed over ${listed(better)}, which would score more on ${input.name}`] : [];
  return [...passedOver, ...describeOtherInput(row)];
}
