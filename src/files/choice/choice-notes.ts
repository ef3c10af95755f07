// Makes the notes about a choice of routes, such as which better or unreadable files were left out.
import { stepsTo, type FoundFile, type FoundOutputs } from '../pairing/find-outputs.js';
import { pathIn } from '../source/source.js';
import type { ReadMode, Fault } from '../../format/diagnostic.js';
import { factsOf, type Note, type SuggestedCommand } from '../../format/note.js';
import type { GradedCase } from '../../grade/result.js';
import { failedCases, type GradedSet } from '../../grade/set.js';
import type { RouteChoice, Reason, GradedFile } from './choose-routes.js';
import { bestResults, scoreOf, submissionsIn } from './submissions.js';
import { caseNote } from '../../grade/notes.js';
import { choiceNote } from './notes.js';

const pathOf = ({ output }: GradedFile) => output.file.path;

/** Suggests the `pack` command that would take the best routes from all the searched folders. */
export function packCommandFor({ inputs, searches }: RouteChoice, mode?: ReadMode): SuggestedCommand {
  const zip = searches.some(({ source }) => source.name === 'best.zip') ? 'packed.zip' : 'best.zip';
  const paths = [inputs, ...searches].map(({ source }) => source.path);
  return { name: 'pack', paths, options: ['-o', zip, ...(mode === 'lenient' ? ['--lenient'] : [])] };
}

/** Returns those of `results` that are better than the set's current results, and the points that they would add. */
export function stakesOf(results: readonly GradedCase[], set: GradedSet) {
  const fractionOf = new Map(set.cases.map(({ name, fraction }) => [name, fraction]));
  const cases = results.filter(({ name, fraction }) => fraction > (fractionOf.get(name) ?? 1));
  const scoreWith = (others: readonly GradedCase[]) =>
    scoreOf(
      [...set.cases, ...others].map((result) => ({ result })),
      set,
    );
  return { cases, points: scoreWith(cases) - scoreWith([]), isMean: set.total === null };
}

/** Returns the points that the set would gain if these cases had full marks. */
function pointsLostOn(cases: readonly GradedCase[], { set }: RouteChoice): number {
  const full = cases.map((result) => ({ ...result, z: 180, fraction: 1, score: result.maxScore }));
  return stakesOf(full, set).points;
}

/** Returns the top-level folder or zip that contains the file, or the file itself if it is at the top level. */
function holderOf({ file, place }: FoundFile, { source }: FoundOutputs): string {
  return place.depth === 0 ? file.path : pathIn(source.path, stepsTo(place)[0]);
}

function passedOverNotes(choice: RouteChoice, command?: SuggestedCommand): Note[] {
  const { set, chosen, passedOver, searches } = choice;
  const having = (...reasons: Reason[]) => passedOver.filter(({ reason }) => reasons.includes(reason));
  const candidates = having('barred', 'misnamed');
  const stakes = { ...stakesOf(bestResults(candidates), set), command };
  const better = candidates.filter(({ result }) => stakes.cases.includes(result));
  const holders = (verdicts: readonly GradedFile[]) => verdicts.map(({ output }) => holderOf(output, searches[0]));
  const used = new Set([...chosen, ...better].map(({ output }) => output.file));
  const broken = having('beaten').filter(({ output }) => !used.has(output.file));
  return [
    better.every(({ reason }) => reason === 'misnamed')
      ? choiceNote('misnamed', { files: better.map(pathOf), ...stakes })
      : choiceNote('better routes', { files: holders(better), ...stakes }),
    choiceNote('left out', { files: holders(having('barred')).filter((holder) => !holders(better).includes(holder)) }),
    choiceNote('reference', { files: having('reference').map(({ output }) => output.place.folder.path) }),
    ...broken.flatMap(({ refusal }) => (refusal ? choiceNote('broken', factsOf(refusal)) : [])),
  ];
}

function unsearchedIn({ source, unopened, overflow, refusal }: FoundOutputs): Fault[] {
  if (refusal !== null) return [];
  return overflow === null
    ? unopened
    : [...unopened, { file: source.path, line: null, message: `${overflow}, so only a part was searched` }];
}

/** A file that matches no input is worth a warning only if it could be the output of a case that has no route. */
function strayNote(choice: RouteChoice): Note {
  const strays = choice.searches.flatMap((found) => found.strays);
  const mayBeFor = ({ contents }: FoundFile, { n }: GradedCase) => {
    const { route } = contents;
    return route ? route.length === n : contents.routeLikeNumbers !== null;
  };
  const failed = failedCases(choice.set).filter((result) => strays.some((stray) => mayBeFor(stray, result)));
  const isAllThereIs = choice.chosen.length === 0;
  const points = pointsLostOn(isAllThereIs ? choice.set.cases : failed, choice);
  return choiceNote('strays', { files: strays.map(({ file }) => file.path), points });
}

function totalsNote(choice: RouteChoice): Note {
  const { set } = choice;
  const all = submissionsIn(choice).map(({ place, verdicts }) => ({ place, total: scoreOf(verdicts, set) }));
  all.sort((a, b) => b.total - a.total);
  const files = all.length > 1 ? all.map(({ place }) => place.folder.path) : [];
  return choiceNote('totals', { files, totals: all.map(({ total }) => total), isMean: set.total === null });
}

/**
 * `command` is the suggested command that would use the files that were left out. `unread` lists further files that
 * could not be read.
 */
export function notesOn(choice: RouteChoice, command?: SuggestedCommand, unread: readonly Fault[] = []): Note[] {
  const { set, searches, chosen, passedOver } = choice;
  // If a file's route fits another input, that explains its poor angles, so it gets no warning about a random order.
  const fitting = new Set(
    [...chosen, ...passedOver].flatMap(({ output }) => (output.by === 'route' ? output.file : [])),
  );
  const random = chosen.filter(({ output, isRandomOrder }) => isRandomOrder && !fitting.has(output.file));
  const unsearched = [...unread, ...searches.flatMap(unsearchedIn)];
  const points = unsearched.length > 0 ? pointsLostOn(set.cases, choice) : 0;
  return [
    ...passedOverNotes(choice, command),
    ...unsearched.map(({ file, line, message }): Note =>
      choiceNote('unsearched', { files: [file], line, message, points }),
    ),
    strayNote(choice),
    caseNote('random order', { files: random.map(pathOf) }),
    totalsNote(choice),
  ];
}
