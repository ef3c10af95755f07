// Checks a contest's inputs, finds an answer for each, and writes a judge's package of them.
import { join } from 'node:path';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { asClaimant, loadInput } from '../../files/pairing/input-file.js';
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
  /** In canonical form. */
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

/** The inputs that count, in the order of their subtasks. */
function casesOf({ source, files, table }: InputSet) {
  const fileNamed = new Map(files.map((file) => [file.name, file]));
  const counting = [...table.counting.keys()].flatMap((name) => fileNamed.get(name) ?? []);
  if (!isComplete(table) || counting.length < table.points.length) {
    const found = files
      .map(asClaimant)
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

/**
 * Returns the answers' scores. If a file is in the way, it throws before
 * anything is solved or written.
 */
export async function exportTask(inputs: InputSet, folder: string, options: ExportOptions): Promise<GradedSet> {
  const counting = casesOf(inputs);
  const notes: Note[] = [...inputs.notes, exportNote('extras', { files: [...inputs.table.extras] })];
  const given = options.answers === undefined ? null : findOutputs(inputs, openOutputs(options.answers));
  const unanswered = counting.map(({ input, points }) => ({ instance: input.instance, points, answer: '' }));
  const emptyPackage = options.makePackage(unanswered);
  const paths = Object.keys(emptyPackage).map((name) => join(folder, name));
  options.writer.protect(given ? diskPathsOf(given) : []);
  options.writer.claim(paths);
  // A judge would take the further cases of an earlier, larger package too.
  const larger = Object.keys(options.makePackage([...unanswered, unanswered[0]]));
  const stale = larger.filter((name) => !(name in emptyPackage) && statOrNull(join(folder, name)));
  if (stale.length > 0) throw new AerobaticsError(`${folder} holds a task with more cases; choose another -o`);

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
