// Grades a set of inputs for `grade`, `view` and the page, by rules 2 and 3 under "Which file is graded" in
// docs/formats.md.
import type { InputSet } from '../pairing/find-inputs.js';
import { decidingOutput, otherSubmissionsIn, stepsTo, type FoundOutputs } from '../pairing/find-outputs.js';
import type { Output } from '../../grade/case.js';
import { isRandomOrder } from '../../grade/fit.js';
import type { GradedSet } from '../../grade/set.js';
import { notesOn, packCommandFor } from './choice-notes.js';
import { judgeNotesOn } from './judge-notes.js';
import type { Note } from '../../format/note.js';
import {
  chooseRoutes,
  openerOf,
  type GradedRow,
  summarizeFor,
  type RouteChoice,
  type ChoiceOptions,
  type LocatedCase,
  type Policy,
} from './choose-routes.js';
import { scoreOf, submissionsIn, wholeSubmissionsIn, type FolderOutputs } from './submissions.js';
import { caseNote } from '../../grade/notes.js';
import { choiceNote } from './notes.js';

/** An output that was named on the command line. */
export interface GivenOutput {
  /** `source` and `file` are null for standard input. */
  source: string | null;
  file: string | null;
  read: () => Output;
}

export type Outputs = FoundOutputs | GivenOutput;

export interface GradedOutputs {
  set: GradedSet<LocatedCase>;
  /** One row for each input, in the order of the inputs. */
  rows: GradedRow[];
}

export const isGiven = (outputs: Outputs): outputs is GivenOutput => 'read' in outputs;

/** A placeholder for the outputs, for callers that need only the inputs and their points. */
export const NO_OUTPUT: GivenOutput = {
  source: null,
  file: null,
  read: () => ({ name: 'output', status: 'missing', reason: 'none was given' }),
};

function topDecides(found: FoundOutputs): Policy {
  const others = otherSubmissionsIn(found);
  return {
    bar(output) {
      const deciding = decidingOutput(found, output.input);
      const isBarred = deciding ? output !== deciding : others.has(stepsTo(output.place)[0]);
      return isBarred ? 'barred' : null;
    },
  };
}

/**
 * Warns if the total mixes routes from several whole submissions, as when the user grades a class's folder by mistake.
 */
function rivalsNote(choice: RouteChoice): Note {
  const { inputs, set, searches, chosen } = choice;
  const rivals = wholeSubmissionsIn(choice);
  const isUsed = ({ verdicts }: FolderOutputs) => chosen.some((verdict) => verdicts.includes(verdict));
  const mixed = rivals.filter(isUsed).length > 1 ? submissionsIn(choice).filter(isUsed) : [];
  const bestAlone = rivals.reduce((most, { verdicts }) => Math.max(most, scoreOf(verdicts, set)), 0);
  return choiceNote('rivals', {
    files: mixed.map(({ place }) => place.folder.path),
    points: scoreOf(chosen, set) - bestAlone,
    command: { name: 'standings', paths: [inputs.source.path, searches[0].source.path] },
  });
}

function gradeGiven(inputs: InputSet, given: GivenOutput, options: ChoiceOptions): GradedOutputs {
  const notes: Note[] = [];
  const rows = inputs.files.map((file): GradedRow => {
    const contents = given.read();
    const open = openerOf(file, () => contents, options);
    const { input, grading } = open();
    const { source, file: path } = grading.result.status === 'missing' ? NO_OUTPUT : given;
    if (isRandomOrder(input, grading)) notes.push(caseNote('random order', { files: [contents.name] }));
    return { file, result: { ...grading.result, source, file: path }, open };
  });
  const set = summarizeFor(
    inputs,
    rows.map(({ result }) => result),
  );
  return { set: { ...set, notes: [...set.notes, ...notes] }, rows };
}

export function gradeSet(inputs: InputSet, outputs: Outputs, options: ChoiceOptions = {}): GradedOutputs {
  if (isGiven(outputs)) return gradeGiven(inputs, outputs, options);
  const { mode } = options;
  const choice = chooseRoutes([outputs], topDecides(outputs), options);
  const notes = [...notesOn(choice, packCommandFor(choice, mode)), rivalsNote(choice), ...judgeNotesOn(choice, mode)];
  return { set: { ...choice.set, notes: [...choice.set.notes, ...notes] }, rows: choice.rows };
}
