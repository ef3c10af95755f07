// Validates a contest's inputs, finds a reference output for each, and writes them as a package for a judge.
import { join } from 'node:path';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { asSubtaskCandidate, loadInput } from '../../files/pairing/input-file.js';
import { openOutputs } from '../../files/source/disk.js';
import type { Writer } from '../../files/writer.js';
import { AerobaticsError, ErrorWithExample } from '../../common/errors.js';
import { formatOutput } from '../../format/output.js';
import { listed, MAX_LISTED } from '../../common/text.js';
import type { InputCase } from '../../grade/input-case.js';
import type { GradedCase, Grading } from '../../grade/result.js';
import { summarize, type GradedSet } from '../../grade/set.js';
import { isComplete } from '../../grade/table.js';
import { formatTable, TABLE_NAME } from '../../files/pairing/table-file.js';
import type { Instance } from '../../task/instance.js';
import { statOrNull } from '../../files/disk/read.js';
import { gradeSet } from '../../files/choice/grade-set.js';
import { diskPathsOf } from '../../files/open-files.js';
import type { Note } from '../../format/note.js';
import { exportNote } from './notes.js';

export interface TaskCase {
  instance: Instance;
  points: number;
  /** The text of the reference output, in canonical form. */
  answer: string;
}

export interface ExportOptions {
  /** Builds the package as a map from relative path to file contents. `cases` is in subtask order. */
  makePackage: (cases: readonly TaskCase[]) => Record<string, string>;
  answers: string | undefined;
  writer: Writer;
  /** Backups of overwritten files go into the .replaced subfolder of this folder. */
  copiesIn: string;
  solveInput: (input: InputCase) => Promise<Grading>;
}

/** Returns the scored inputs in subtask order. Throws unless every subtask has an input. */
function casesOf({ source, files, table }: InputSet) {
  const fileNamed = new Map(files.map((file) => [file.name, file]));
  const counting = [...table.counting.keys()].flatMap((name) => fileNamed.get(name) ?? []);
  if (!isComplete(table) || counting.length < table.points.length) {
    const found = files
      .map(asSubtaskCandidate)
      .map(({ name, subtask }) => `${name} (${subtask ? `subtask ${subtask}` : 'no subtask'})`);
    const what = `one input for each of the six subtasks, and ${source.path} has ${listed(found)}`;
    const rows = files.slice(0, MAX_LISTED).map(({ name }) => ({ input: name, points: 10 }));
    throw new ErrorWithExample(
      `a task needs ${what}. For a contest of your own, write ${TABLE_NAME} beside the inputs, with a line for each:`,
      formatTable(rows),
    );
  }
  return counting.map((file, index) => ({ file, input: loadInput(file), points: table.points[index] }));
}

/** Returns the reference outputs' scores. If it is not allowed to overwrite a file, it throws before solving or writing. */
export async function exportTask(inputs: InputSet, folder: string, options: ExportOptions): Promise<GradedSet> {
  const counting = casesOf(inputs);
  const notes: Note[] = [...inputs.notes, exportNote('extras', { files: [...inputs.table.extras] })];
  const given = options.answers === undefined ? null : findOutputs(inputs, openOutputs(options.answers));
  const unanswered = counting.map(({ input, points }) => ({ instance: input.instance, points, answer: '' }));
  const emptyPackage = options.makePackage(unanswered);
  const paths = Object.keys(emptyPackage).map((name) => join(folder, name));
  options.writer.protect(given ? diskPathsOf(given) : []);
  options.writer.claim(paths);
  // If the folder holds an earlier package with more cases, the judge would import those leftover cases too.
  const larger = Object.keys(options.makePackage([...unanswered, unanswered[0]]));
  const stale = larger.filter((name) => !(name in emptyPackage) && statOrNull(join(folder, name)));
  if (stale.length > 0) {
    throw new AerobaticsError(`${folder} already holds a task with more cases; choose another folder with -o`);
  }

  const graded = given && gradeSet(inputs, given);
  const rowOf = new Map(graded?.rows.map((row) => [row.file, row]));
  const cases: TaskCase[] = [];
  const results: GradedCase[] = [];
  for (const { file, input, points } of counting) {
    const { result, route } = rowOf.get(file)?.open().grading ?? (await options.solveInput(input));
    if (route === null) throw new AerobaticsError(`--answers has no route for ${input.name}: ${result.message}`);
    if (result.status !== 'full') {
      notes.push(exportNote('weak answers', { files: [input.name] }));
    }
    cases.push({ instance: input.instance, points, answer: formatOutput(route) });
    results.push(result);
  }
  options.writer.writeFolder(folder, options.makePackage(cases), options.copiesIn);
  return { ...summarize(results, inputs.table), notes: [...notes, ...(graded?.set.notes ?? [])] };
}
