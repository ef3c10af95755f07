// Grades one contestant, and collects the notes for that row.
import { basename } from 'node:path';
import { groupBy } from '../../common/group-by.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, nameOf, type FoundOutputs, type OutputFile } from '../../files/pairing/find-outputs.js';
import { type Folder, isUnread, pathIn, type SourceFile } from '../../files/source/source.js';
import { bestSubmission, type RankingRule, type Unranked } from '../../grade/ranking.js';
import { isValid } from '../../grade/result.js';
import type { Table } from '../../grade/table.js';
import { summarize } from '../../grade/set.js';
import {
  chooseRoutes,
  type RouteChoice,
  type ChoiceOptions,
  type Policy,
  type GradedFile,
  bestOf,
  type GradedRow,
  type LocatedCase,
} from '../../files/choice/choose-routes.js';
import { bestResults, scoreOf, submissionsIn, wholeSubmissionsIn } from '../../files/choice/submissions.js';
import { notesOn } from '../../files/choice/choice-notes.js';
import type { Note } from '../../format/note.js';
import { locate } from '../../format/diagnostic.js';
import { counted } from '../../common/text.js';
import { bestRouteIn } from '../../format/salvage.js';
import { gradeRoute, type Output } from '../../grade/case.js';
import { routeKeyOf } from './route-key.js';
import type { ViewedCase } from '../../picture/viewed-case.js';
import { choiceNote } from '../../files/choice/notes.js';
import { classNote } from './notes.js';

export const HANDED_OUT = 'the route is one that was handed out';

export interface GradedEntry extends Unranked<LocatedCase> {
  /** The cases without the extras, such as the sample. */
  scored: LocatedCase[];
  notes: Note[];
  /** Whether the entry holds several whole submissions, which may come from different people. */
  holdsRivals: boolean;
  /** Whether the entry has more than one route for some case. */
  holdsSeveralTries: boolean;
  /** Whether the entry has no valid route, and an archive that could not be opened may be the reason. */
  isUnopened: boolean;
  /** For each case that scores zero, the cause without the file's name. */
  causes: Map<string, string>;
  /** For each case with a route, a key that is the same for equal routes. */
  routeKeys: Map<string, string>;
  /** For each case, what was graded. It is empty without `keepsOutputs`. */
  outputs: Map<string, Pick<ViewedCase, 'output' | 'from'>>;
}

export interface EntryOptions extends ChoiceOptions {
  rule: RankingRule;
  table: Table;
  keepsOutputs?: boolean;
  /** The `routeKeyOf` value of each route that the coach handed out. These routes earn no points. */
  handOut?: ReadonlySet<string>;
}

/** An entry that holds nothing but an archive that cannot be opened is invalid, not missing. */
function findEntryOutputs(inputs: InputSet, folder: Folder): FoundOutputs {
  const found = findOutputs(inputs, folder);
  const isUnopened = found.outputs.length === 0 && found.unopened.length > 0;
  if (!isUnopened || found.refusal) return found;
  const [first, ...unopened] = found.unopened;
  return { ...found, unopened, refusal: { ...first, file: pathIn(folder.name, first.relative) } };
}

/** A zip with a password counts too: it can be listed, but its files cannot be read. */
function hasUnopenedArchive({ refusal, unopened, places }: FoundOutputs): boolean {
  const zipped = places.flatMap(({ folder, files }) => (folder.kind === 'folder' ? [] : files));
  const isLocked = (file: SourceFile) => {
    const data = file.read();
    return isUnread(data) && !data.isTooLarge;
  };
  return refusal !== null || unopened.length > 0 || zipped.some(isLocked);
}

/** The folder that an output is from, or else the loose file itself, since everyone's loose files lie in one folder. */
function sourceOf({ file, place: { folder } }: OutputFile): string {
  return folder.name === basename(folder.path) ? folder.path : file.path;
}

function onlyBestSubmission(choice: RouteChoice, table: Table): Policy {
  const submissions = submissionsIn(choice).map(({ verdicts }) => ({ verdicts, cases: bestResults(verdicts) }));
  const best = bestSubmission(submissions, summarize(choice.set.cases, table));
  const allowed = new Set(best?.verdicts.map(({ output }) => output));
  return { bar: (output) => (best && !allowed.has(output) ? 'barred' : null) };
}

/** A row may owe its points to files that are not the contestant's work, such as the teacher's routes. */
function usualNamesNote({ set, chosen, passedOver }: RouteChoice): Note {
  const beaten = passedOver.filter(({ reason }) => reason === 'beaten');
  const usual = [...chosen, ...beaten].filter(({ output }) => output.by === 'usual name');
  const usualFor = groupBy<GradedFile, string>(usual, ({ result }) => result.name);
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
  return classNote('usual names score less', {
    files,
    points: totals[1] - totals[0],
    totals,
    isMean: set.total === null,
  });
}

/** The score that an invalid output would earn if only its format were corrected. */
function scoreIfCorrected(row: GradedRow): string | null {
  const contents = row.result.status === 'invalid' ? row.output?.contents : undefined;
  const data = contents?.data;
  if (!contents || !data || isUnread(data)) return null;
  const { input } = row.open();
  const fromZero = contents.routeLikeNumbers?.map((number) => number + 1) ?? [];
  const salvaged = bestRouteIn([data], input.instance)?.route ?? [];
  const mended = bestOf([fromZero, salvaged].map((route) => gradeRoute(input, route)));
  if (!mended?.route) return null;
  const { score, fraction } = mended.result;
  return score === null ? `${Math.floor(1000 * fraction) / 10} %` : counted(Math.floor(100 * score) / 100, 'point');
}

export function gradeEntry(inputs: InputSet, name: string, folder: Folder, options: EntryOptions): GradedEntry {
  const found = findEntryOutputs(inputs, folder);
  const isHandedOut = ({ contents }: OutputFile) => {
    const route = options.handOut && contents.route;
    return Boolean(route && options.handOut?.has(routeKeyOf(route)));
  };
  const handedOut = new Set(found.outputs.filter(isHandedOut));
  const searches = [{ ...found, outputs: found.outputs.filter((output) => !handedOut.has(output)) }];

  const ofAll = chooseRoutes(searches, {}, options);
  const chosen =
    options.rule === 'best-submission'
      ? chooseRoutes(searches, onlyBestSubmission(ofAll, options.table), options)
      : ofAll;
  const choice = { ...chosen, set: summarize(chosen.set.cases, options.table) };

  const rows = new Map(choice.rows.map((row) => [row.file.name, row]));
  const routeKeys = new Map<string, string>();
  const causes = new Map<string, string>();
  const cases = choice.set.cases.map((result) => {
    const row = rows.get(result.name);
    const route = isValid(result) && row?.output?.contents.route;
    if (route) routeKeys.set(result.name, routeKeyOf(route));
    const isHandedOut = result.status === 'missing' && [...handedOut].some(({ input }) => input.name === result.name);
    if (isHandedOut) {
      causes.set(result.name, HANDED_OUT);
      return { ...result, message: `${result.name}: ${HANDED_OUT}` };
    }
    const refusal = result.status === 'invalid' ? row?.open().grading.refusal : null;
    if (refusal) causes.set(result.name, locate('your output', refusal));
    const refusedSource = result.status === 'invalid' ? folder.path : null;
    const earning = row && scoreIfCorrected(row);
    const message = earning ? `${result.message} (the route would earn ${earning})` : result.message;
    return { ...result, message, source: row?.output ? sourceOf(row.output) : refusedSource };
  });
  // The coach has chosen the rule, so better routes that the rule leaves out need no warning.
  const notes = notesOn(choice).filter((note) => !choiceNote.is(note, 'better routes'));
  const kept = options.keepsOutputs ? [...rows] : [];
  const outputs = new Map(
    kept.map(([key, row]) => {
      const handedOutOutput: Output = { name: key, status: 'missing', reason: HANDED_OUT };
      const output = causes.get(key) === HANDED_OUT ? handedOutOutput : row.open().contents;
      return [key, { output, from: row.output?.file.path ?? null }];
    }),
  );
  const holdsRivals = wholeSubmissionsIn(choice).length > 1;
  return {
    name,
    isUnopened: !cases.some(isValid) && hasUnopenedArchive(found),
    total: choice.set.total,
    cases,
    scored: cases.filter((result) => !options.table.extras.has(result.name)),
    notes: [usualNamesNote(choice), ...notes],
    holdsRivals,
    holdsSeveralTries: choice.passedOver.some(
      ({ reason, result }) => ['beaten', 'barred'].includes(reason) && isValid(result),
    ),
    causes,
    routeKeys,
    outputs,
  };
}
