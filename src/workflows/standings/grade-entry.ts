// One contestant's row, with all that was combined, chosen or left out to make it.
import { basename } from 'node:path';
import { groupBy } from '../../common/group-by.js';
import { asArgument, capped, listed, MAX_LISTED } from '../../common/text.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import {
  findOutputs,
  isUsualAtTop,
  nameOf,
  type FoundOutputs,
  type OutputFile,
} from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import type { Place } from '../../files/source/search.js';
import type { Folder } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { bestWhole, type RankingRule, type SourcedCase, type Unranked } from '../../grade/ranking.js';
import { isValid } from '../../grade/result.js';
import { summarize } from '../../grade/set.js';
import { describeFolderTotals } from '../grade/folder-totals.js';
import { describeReference, describeStrays, describeUnsearched } from '../grade/search-notes.js';
import { describeBroken, describeMisnamed, describeOtherInput } from '../grade/verdict-notes.js';
import { absentOutput, bestOf, gradeFile, withoutRoute, type Verdict } from '../grade/verdicts.js';
import { countSolvedCases, submissionsIn, type Submission } from './submissions.js';

export interface GradedEntry extends Unranked {
  /** The warnings about things that can change a mark. */
  serious: string[];
  harmless: string[];
}

export interface EntryOptions {
  mode: ReadMode;
  rule: RankingRule;
  load: (file: InputFile) => InputCase;
}

/** An entry that holds nothing but an archive that cannot be opened is invalid, not missing. */
function findEntryOutputs(inputs: InputSet, folder: Folder): FoundOutputs {
  const found = findOutputs(inputs, folder);
  const isUnopened = found.outputs.length === 0 && found.unopened.length > 0;
  return isUnopened ? { ...found, refusal: found.refusal ?? found.unopened.join('; ') } : found;
}

/**
 * The folder that an output is from. For a loose file it is the file itself, since everyone's loose files lie in one
 * folder.
 */
function sourceOf({ file, place: { folder } }: OutputFile): string {
  return folder.name === basename(folder.path) ? folder.path : file.path;
}

/** The best of these verdicts for each input. */
function bestOfEach(found: FoundOutputs, verdicts: readonly Verdict[]): (Verdict | undefined)[] {
  const byInput = groupBy(verdicts, ({ output }) => output.input);
  return found.inputs.files.map((file) => bestOf(byInput.get(file) ?? []));
}

/** Two submissions side by side that share a case may be two people's, as in groupA/kim and groupA/lee. */
function describePossiblePeople({ inputs }: FoundOutputs, submissions: readonly Submission[]): string[] {
  const whole = submissions.filter(({ place, verdicts }) => place.depth > 0 && countSolvedCases(verdicts) > 1);
  const casesOfEach = whole.map(({ verdicts }) => countSolvedCases(verdicts));
  const casesOfAll = countSolvedCases(whole.flatMap(({ verdicts }) => verdicts));
  if (casesOfEach.reduce((sum, count) => sum + count, 0) === casesOfAll) return [];
  const paths = [inputs.source, ...whole.map(({ place }) => place.folder)].map(({ path }) => asArgument(path));
  const words = capped(paths, MAX_LISTED, () => '...').join(' ');
  return [`if these are different people, list each: aerobatics standings ${words}`];
}

const labelOf = ({ relative }: Place) => relative || 'the top';

/**
 * Says where each route is from, unless it has its usual name at the top. For a usual name further down, the folder is
 * enough.
 */
function describeFiles(chosen: readonly Verdict[]): string[] {
  const unusual = chosen.filter(({ output, result }) => isValid(result) && !isUsualAtTop(output));
  const paths = unusual.map(({ output }) => (output.by === 'usual name' ? output.place.relative : nameOf(output)));
  return paths.length > 0 ? [`routes from ${listed([...new Set(paths)])}`] : [];
}

export function gradeEntry(inputs: InputSet, name: string, folder: Folder, options: EntryOptions): GradedEntry {
  const { mode, rule, load } = options;
  const found = findEntryOutputs(inputs, folder);
  const verdicts = inputs.files.flatMap((file) =>
    found.outputsFor(file).map((output) => withoutRoute(gradeFile(load(file), output, nameOf(output), { mode }))),
  );
  const submissions = submissionsIn(found.places, verdicts);
  const ranksWhole = rule === 'best-submission' && submissions.length > 0;
  const choices = ranksWhole ? submissions.map((submission) => submission.verdicts) : [verdicts];

  const verdictOf = new Map<SourcedCase, Verdict>();
  const caseFor = (verdict: Verdict | undefined, file: InputFile): SourcedCase => {
    const result = verdict?.result ?? gradeCase(load(file), absentOutput(found, file)).result;
    const refusedSource = result.status === 'invalid' ? folder.path : null;
    const sourced = { ...result, source: verdict ? sourceOf(verdict.output) : refusedSource };
    if (verdict) verdictOf.set(sourced, verdict);
    return sourced;
  };
  const rows = choices.map((some) => bestOfEach(found, some).map((best, at) => caseFor(best, inputs.files[at])));
  const set = summarize(bestWhole(rows));
  const chosen = set.cases.flatMap((result) => verdictOf.get(result) ?? []);

  const strays = describeStrays(
    found,
    chosen.map(({ output }) => output),
  );
  const isFull = set.cases.every(({ status }) => status === 'full');
  const serious = [
    ...describeUnsearched(found),
    ...(submissions.length > 1 ? describeFolderTotals(verdicts, chosen, set, labelOf) : []),
    ...describePossiblePeople(found, submissions),
    ...describeReference(found),
    ...chosen.flatMap(describeOtherInput),
    ...describeMisnamed(inputs, chosen),
    ...(isFull ? [] : strays),
  ];
  const harmless = [...describeFiles(chosen), ...describeBroken(verdicts, chosen), ...(isFull ? strays : [])];
  return { name, total: set.total, cases: set.cases, serious, harmless };
}
