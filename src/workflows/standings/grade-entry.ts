// One contestant's row, with the notes on it.
import { basename } from 'node:path';
import { groupBy } from '../../common/group-by.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, nameOf, type FoundOutputs, type OutputFile } from '../../files/pairing/find-outputs.js';
import type { Folder } from '../../files/source/source.js';
import type { RankingRule, Unranked } from '../../grade/ranking.js';
import { isValid } from '../../grade/result.js';
import { summarize } from '../../grade/set.js';
import { chooseRoutes, type Choice, type ChoiceOptions, type Policy, type Verdict } from '../grade/choose-routes.js';
import { bestResults, exactScoreOf, scoreOf, submissionsIn, wholeSubmissionsIn } from '../grade/submissions.js';
import { notesOn } from '../notes/choice-notes.js';
import type { Note } from '../notes/note.js';

export interface GradedEntry extends Unranked {
  notes: Note[];
  /** Whether it holds several whole submissions, which may be several people's. */
  holdsRivals: boolean;
}

export interface EntryOptions extends ChoiceOptions {
  rule: RankingRule;
}

/** An entry that holds nothing but an archive that cannot be opened is invalid, not missing. */
function findEntryOutputs(inputs: InputSet, folder: Folder): FoundOutputs {
  const found = findOutputs(inputs, folder);
  const isUnopened = found.outputs.length === 0 && found.unopened.length > 0;
  return isUnopened ? { ...found, refusal: found.refusal ?? found.unopened.join('; ') } : found;
}

/** The folder that an output is from, or else the loose file itself, since everyone's loose files lie in one folder. */
function sourceOf({ file, place: { folder } }: OutputFile): string {
  return folder.name === basename(folder.path) ? folder.path : file.path;
}

/** Allows only the submission with the best score. A tie goes to the larger angles, and then to the shallower. */
function bestSubmission(choice: Choice): Policy {
  const set = summarize(choice.set.cases);
  const ranked = submissionsIn(choice).map(({ verdicts }) => ({
    outputs: new Set(verdicts.map(({ output }) => output)),
    score: exactScoreOf(verdicts, set),
    angles: bestResults(verdicts).reduce((sum, { z }) => sum + (z ?? 0) + 1, 0),
  }));
  ranked.sort((a, b) => b.score - a.score || b.angles - a.angles);
  return { bar: (output) => (ranked[0]?.outputs.has(output) === false ? 'barred' : null) };
}

/** A row may owe its points to files that are not the contestant's work, such as the teacher's routes. */
function usualNamesNote({ set, chosen, passedOver }: Choice): Note {
  const beaten = passedOver.filter(({ reason }) => reason === 'beaten');
  const usual = [...chosen, ...beaten].filter(({ output }) => output.by === 'usual name');
  const usualFor = groupBy<Verdict, string>(usual, ({ result }) => result.name);
  const handedIn = chosen.flatMap((verdict) => {
    const all = usualFor.get(verdict.result.name) ?? [verdict];
    const valid = all.filter(({ result }) => isValid(result));
    const top = valid.reduce((least, { output }) => Math.min(least, output.place.depth), Infinity);
    return valid.filter(({ output }) => output.place.depth === top);
  });
  const fractionOf = new Map(bestResults(handedIn).map(({ name, fraction }) => [name, fraction]));
  const better = chosen.filter(({ result }) => result.fraction > (fractionOf.get(result.name) ?? 0));
  const totals = [scoreOf(handedIn, set), scoreOf(chosen, set)];
  const files = better.map(({ output }) => nameOf(output));
  return { kind: 'usual names score less', files, points: totals[1] - totals[0], totals, isMean: set.total === null };
}

export function gradeEntry(inputs: InputSet, name: string, folder: Folder, options: EntryOptions): GradedEntry {
  const searches = [findEntryOutputs(inputs, folder)];
  const ofAll = chooseRoutes(searches, {}, options);
  const chosen = options.rule === 'best-submission' ? chooseRoutes(searches, bestSubmission(ofAll), options) : ofAll;
  // Standings give even a single input's points as a total.
  const choice = { ...chosen, set: summarize(chosen.set.cases) };

  const sources = new Map(choice.chosen.map(({ output, result }) => [result.name, sourceOf(output)]));
  const cases = choice.set.cases.map((result) => {
    const refusedSource = result.status === 'invalid' ? folder.path : null;
    return { ...result, source: sources.get(result.name) ?? refusedSource };
  });
  // That the rule leaves out better routes is what the coach has asked for.
  const notes = notesOn(choice).filter(({ kind }) => kind !== 'better routes');
  const holdsRivals = wholeSubmissionsIn(choice).length > 1;
  return { name, total: choice.set.total, cases, notes: [usualNamesNote(choice), ...notes], holdsRivals };
}
