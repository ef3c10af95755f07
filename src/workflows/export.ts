// Checks the contest's six inputs, finds an answer for each, and writes a judge's package of them.
import { join } from 'node:path';
import type { InputSet } from '../files/pairing/find-inputs.js';
import { findOutputs } from '../files/pairing/find-outputs.js';
import { loadInput } from '../files/pairing/input-file.js';
import { openOutputs } from '../files/source/disk.js';
import type { Writer } from '../files/writer.js';
import { AerobaticsError, InputError } from '../common/errors.js';
import { formatInput } from '../format/input.js';
import { formatOutput } from '../format/output.js';
import { listed } from '../common/text.js';
import { gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { CaseResult, Grading } from '../grade/result.js';
import { extraCases, summarize, type SetResult } from '../grade/set.js';
import { SUBTASKS } from '../task/subtasks.js';
import { gradeSet } from './grade/grade-set.js';
import { diskPathsOf } from './open-files.js';
import type { Note } from '../format/note.js';

/** An input and its answer, both in canonical form. */
export interface TaskCase {
  input: string;
  answer: string;
}

export interface ExportOptions {
  /** The files of the package by their paths, from the cases in the order of the subtasks. */
  makePackage: (cases: readonly TaskCase[]) => Record<string, string>;
  answers: string | undefined;
  writer: Writer;
  /** The copies of replaced files go into the .replaced of this folder. */
  copiesIn: string;
  solveInput: (input: InputCase) => Promise<Grading>;
}

function sixInputs(inputs: InputSet) {
  const loaded = inputs.files.map((file) => {
    const input = loadInput(file);
    return { file, input, ...gradeCase(input, { name: '', status: 'missing', reason: '' }).result };
  });
  const set = summarize(loaded);
  const extras = extraCases(set);
  const six = set.cases.filter((result) => !extras.has(result));
  if (set.total === null || six.map(({ subtask }) => subtask).join() !== SUBTASKS.map(({ id }) => id).join()) {
    const found = six.map(({ name, subtask }) => `${name} (${subtask === null ? 'no subtask' : `subtask ${subtask}`})`);
    throw new InputError(
      `a task needs one input for each of the six subtasks, and ${inputs.source.path} has ${listed(found)}`,
    );
  }
  const notes: Note[] = [...inputs.notes, { kind: 'extras', files: [...extras].map(({ name }) => name) }];
  return { six, notes };
}

/**
 * Returns the answers' scores. If a file is in the way, it throws before
 * anything is solved or written.
 */
export async function exportTask(inputs: InputSet, folder: string, options: ExportOptions): Promise<SetResult> {
  const { six, notes } = sixInputs(inputs);
  const given = options.answers === undefined ? null : findOutputs(inputs, openOutputs(options.answers));
  const emptyPackage = options.makePackage(six.map(() => ({ input: '', answer: '' })));
  const paths = Object.keys(emptyPackage).map((name) => join(folder, name));
  options.writer.spare(given ? diskPathsOf(given) : []);
  options.writer.claim(paths);

  const graded = given && gradeSet(inputs, given);
  const rowOf = new Map(graded?.rows.map((row) => [row.file, row]));
  const cases: TaskCase[] = [];
  const results: CaseResult[] = [];
  for (const { file, input } of six) {
    const { result, route } = rowOf.get(file)?.open().grading ?? (await options.solveInput(input));
    if (route === null) throw new AerobaticsError(`--answers has no route for ${input.name}: ${result.message}`);
    if (result.status !== 'full') {
      notes.push({ kind: 'weak answers', files: [input.name] });
    }
    cases.push({ input: formatInput(input.instance), answer: formatOutput(route) });
    results.push(result);
  }
  options.writer.writeFolder(folder, options.makePackage(cases), options.copiesIn);
  return { ...summarize(results), notes: [...notes, ...(graded?.set.notes ?? [])] };
}
