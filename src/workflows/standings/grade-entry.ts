// One contestant's row, with all that was combined, chosen or left out to make it.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, outputIn, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import type { OutputSet } from '../../files/pairing/output-sets.js';
import { labelOf, remarksOn } from '../../files/pairing/remarks.js';
import { pathIn, type Folder } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { listed } from '../../format/text.js';
import type { InputCase } from '../../grade/input-case.js';
import { scoreContestant, type RankingRule, type SourcedCase, type Unranked } from '../../grade/ranking.js';
import { isValid } from '../../grade/result.js';
import { gradeRows } from '../grade-set.js';
import { describeLostPoints } from '../lost-points.js';

export interface GradedEntry extends Unranked {
  /** What can change a mark. */
  serious: string[];
  harmless: string[];
}

export interface EntryOptions {
  mode: ReadMode;
  rule: RankingRule;
  load: (file: InputFile) => InputCase;
}

/** An entry that holds nothing but an archive that cannot be opened is invalid, not missing. */
function findSubmissions(inputs: InputSet, folder: Folder): FoundOutputs {
  const found = findOutputs(inputs, folder);
  const [first, ...unopened] = found.unopened;
  return found.sets[0].places.length === 0 && first ? { ...found, refusal: found.refusal ?? first, unopened } : found;
}

function describeSubmissions(sets: readonly OutputSet[], rowsOf: (set: OutputSet) => string[]): string[] {
  const submissions = sets.filter(({ chosen }) => chosen.size > 0);
  if (submissions.length === 1 && submissions[0].places.length > 1)
    return [`one submission, put together from ${labelOf(submissions[0])}`];
  if (submissions.length < 2) return [];
  const counted = submissions.flatMap((set) =>
    rowsOf(set).length > 0 ? `${labelOf(set)} (for ${listed(rowsOf(set))})` : [],
  );
  const idle = submissions.filter((set) => rowsOf(set).length === 0).map(labelOf);
  const rest = idle.length > 0 ? `, and not ${listed(idle)}` : '';
  return [`${submissions.length} submissions, of which ${counted.join(' and ') || 'none'} counted${rest}`];
}

export function gradeEntry(inputs: InputSet, name: string, folder: Folder, options: EntryOptions): GradedEntry {
  const { mode, rule, load } = options;
  const found = findSubmissions(inputs, folder);
  const graded = found.sets.map((set) => gradeRows(inputs, (file) => outputIn(found, set, file), options));
  const submissions = graded.map(({ cases }, index) => ({ source: String(index), cases }));
  const { total, cases } = scoreContestant({ name, submissions }, rule);

  const fileNamed = new Map(inputs.files.map((file) => [file.name, file]));
  const rows = cases.flatMap((result) => {
    const [file, set] = [fileNamed.get(result.name), result.source === null ? null : found.sets[Number(result.source)]];
    return file ? { file, input: load(file), result, set, claim: set?.chosen.get(file) } : [];
  });
  const sourced = rows.map(({ result, claim }): SourcedCase => {
    if (!claim) return { ...result, source: result.source && folder.path };
    // In a flat download the folder is everyone's, and only the file tells whose it is.
    const { file, place } = claim;
    return { ...result, source: file.path === pathIn(place.folder.path, file.name) ? place.folder.path : file.path };
  });

  const rowsOf = (wanted: OutputSet) =>
    rows.flatMap(({ set, result }) =>
      set === wanted && isValid(result) ? String((total && result.subtask) ?? result.name) : [],
    );
  const { choices, obstacles, strays } = remarksOn(found, found.sets);
  const isFull = cases.every(({ status }) => status === 'full');
  const serious = [
    ...obstacles,
    ...describeSubmissions(found.sets, rowsOf),
    ...rows.flatMap((row) => describeLostPoints(row, found.sets, found.sets, mode)),
    ...graded.flatMap(({ swaps }) => swaps),
    ...(isFull ? [] : strays),
  ];
  return { name, total, cases: sourced, serious, harmless: [...choices, ...(isFull ? strays : [])] };
}
