// One contestant's row, with all that was combined, chosen or left out to make it.
import { basename } from 'node:path';
import { claimFor, hasOutputs, type Pairing } from '../../files/pairing/claims.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, outputIn, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { labelOf, remarksOn } from '../../files/pairing/remarks.js';
import type { Submission } from '../../files/pairing/submissions.js';
import type { Folder } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { listed } from '../../common/text.js';
import type { InputCase } from '../../grade/input-case.js';
import { scoreContestant, type RankingRule, type SourcedCase, type Unranked } from '../../grade/ranking.js';
import { isValid } from '../../grade/result.js';
import { gradeRows } from '../grade/grade-set.js';
import { LostPoints } from '../grade/lost-points.js';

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
  return first && !found.submissions.some(hasOutputs) ? { ...found, refusal: found.refusal ?? first, unopened } : found;
}

/** `rowsOf` gives the rows in which a submission counted. */
function describeSubmissions(submissions: readonly Submission[], rowsOf: (one: Submission) => string[]): string[] {
  if (submissions.length === 1 && submissions[0].caseFolders.length > 0) {
    return [`one submission, put together from ${labelOf(submissions[0])}`];
  }
  if (submissions.length < 2) return [];
  const counted = submissions.flatMap((one) =>
    rowsOf(one).length > 0 ? `${labelOf(one)} (for ${listed(rowsOf(one))})` : [],
  );
  const idle = submissions.filter((one) => rowsOf(one).length === 0).map(labelOf);
  const rest = idle.length > 0 ? `, and not ${listed(idle)}` : '';
  return [`${submissions.length} submissions, of which ${counted.join(' and ') || 'none'} counted${rest}`];
}

/** What is ranked. The best of each subtask may also be a file of task4 that its parent's own comes before. */
function contendersOf(submission: Submission, rule: RankingRule): { submission: Submission; pairing: Pairing }[] {
  const pairings = rule === 'best-per-subtask' ? submission.parts : [submission];
  return pairings.map((pairing) => ({ submission, pairing }));
}

export function gradeEntry(inputs: InputSet, name: string, folder: Folder, options: EntryOptions): GradedEntry {
  const { mode, rule, load } = options;
  const found = findSubmissions(inputs, folder);
  const withOutputs = found.submissions.filter(hasOutputs);
  const submissions = withOutputs.length > 0 ? withOutputs : found.submissions;
  const contenders = submissions.flatMap((submission) => contendersOf(submission, rule));
  const graded = contenders.map(({ pairing }) => gradeRows(inputs, (file) => outputIn(found, pairing, file), options));
  // Ranking hands back each result's source, so the contender's index goes by that name.
  const indexed = graded.map(({ cases }, index) => ({ source: String(index), cases }));
  const { total, cases } = scoreContestant({ name, submissions: indexed }, rule);

  const fileNamed = new Map(inputs.files.map((file) => [file.name, file]));
  const rows = cases.flatMap((result) => {
    const file = fileNamed.get(result.name);
    if (!file) return [];
    const winner = result.source === null ? undefined : contenders[Number(result.source)];
    const claim = winner && claimFor(winner.pairing, file);
    return { file, input: load(file), result, submission: winner?.submission, claim };
  });
  const sourced = rows.map(({ result, claim }): SourcedCase => {
    if (!claim) return { ...result, source: result.source && folder.path };
    const { file, place } = claim;
    // Among loose files the folder is everyone's, and only the file tells whose it is.
    const isShared = place.depth === 0 && folder.name !== basename(folder.path);
    return { ...result, source: isShared ? file.path : place.folder.path };
  });

  const rowsOf = (wanted: Submission) =>
    rows.flatMap(({ submission, result }) =>
      submission === wanted && isValid(result) ? String((total && result.subtask) ?? result.name) : [],
    );
  const pairings = contenders.map(({ pairing }) => pairing);
  const { choices, obstacles, strays } = remarksOn(found, pairings);
  const losses = new LostPoints(found, mode);
  for (const row of rows) losses.add(row);
  const isFull = cases.every(({ status }) => status === 'full');
  const serious = [
    ...obstacles,
    ...describeSubmissions(withOutputs, rowsOf),
    ...losses.describe(),
    ...graded.flatMap(({ swaps }) => swaps),
    ...(isFull ? [] : strays),
  ];
  return { name, total, cases: sourced, serious, harmless: [...choices, ...(isFull ? strays : [])] };
}
