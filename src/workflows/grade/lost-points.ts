// Why a row may have fewer points than its owner expects: another file holds more, or the route is for other points.
import type { Claim } from '../../files/pairing/claims.js';
import { nameOf, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { nameKey } from '../../files/pairing/names.js';
import { packCommandFor } from '../../files/pairing/remarks.js';
import type { Place } from '../../files/source/search.js';
import { isUnread, readAsOutput, type SourceFile } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatInput, parseInput } from '../../format/input.js';
import { groupBy } from '../../common/group-by.js';
import { listed } from '../../common/text.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { CaseResult } from '../../grade/result.js';

export interface GradedRow {
  file: InputFile;
  input: InputCase;
  result: CaseResult;
  /** The output that the result is for. */
  claim: Pick<Claim, 'file' | 'place'> | undefined;
}

/** Each row asks, so a folder of thousands of files is gone through only once. */
const filesByName = new WeakMap<Place, Map<string, SourceFile[]>>();

function filesNamed(name: string, place: Place): SourceFile[] {
  const byName = filesByName.get(place) ?? groupBy(place.files, (file) => nameKey(file.name));
  filesByName.set(place, byName);
  return byName.get(nameKey(name)) ?? [];
}

export function describeOtherInput({ file, input, result, claim }: GradedRow): string[] {
  if (!claim || result.status === 'full') return [];
  const copy = filesNamed(file.name, claim.place).find(({ path }) => path !== file.path);
  const data = copy?.read();
  if (!copy || !data || isUnread(data)) return [];
  const parsed = parseInput(data);
  if (!parsed.ok || formatInput(parsed.value) === formatInput(input.instance)) return [];
  return [`${nameOf(claim)} may be made for another input: ${copy.path} beside it differs from ${file.path}`];
}

/** Takes the rows one at a time, so that their inputs need not stay in memory. */
export class LostPoints {
  private readonly betterFiles: string[] = [];
  private readonly otherInputs: string[] = [];

  constructor(
    private readonly found: FoundOutputs,
    private readonly mode: ReadMode | undefined,
  ) {}

  add(row: GradedRow): void {
    const { file, input, result } = row;
    if (result.status === 'full') return;
    const [best] = this.found.submissions
      .flatMap(({ claims }) => claims.get(file) ?? [])
      .filter((claim) => claim !== row.claim)
      .map((claim) => ({ claim, ...gradeCase(input, readAsOutput(claim.file, ''), { mode: this.mode }).result }))
      .sort((a, b) => b.fraction - a.fraction);
    if (best && best.fraction > result.fraction) this.betterFiles.push(best.claim.file.path);
    this.otherInputs.push(...describeOtherInput(row));
  }

  describe(): string[] {
    if (this.betterFiles.length === 0) return this.otherInputs;
    const advice = `to take the best of each: ${packCommandFor(this.found)}`;
    return [`passed over ${listed(this.betterFiles)}, which would score more; ${advice}`, ...this.otherInputs];
  }
}
