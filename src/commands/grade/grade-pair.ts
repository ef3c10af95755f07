// `grade INPUT OUTPUT`: reads the two files and grades them, without any search for inputs or outputs.
import { dirname } from 'node:path';
import type { Writer } from '../../files/writer.js';
import type { Note } from '../../format/note.js';
import { gradeCase, type GradeOptions } from '../../grade/case.js';
import { isRandomOrder } from '../../grade/fit.js';
import type { Grading } from '../../grade/result.js';
import { singleCase, type GradedSet } from '../../grade/set.js';
import { notesOnJournals } from '../../best/journal-routes.js';
import { openInputs, openOneInput, readOneOutput } from '../../files/open-files.js';
import type { LocatedCase } from '../../files/choice/choose-routes.js';
import { caseNote } from '../../grade/notes.js';

/** An `outputPath` of - means standard input. The returned `set` is the same result as a one-case set, for JSON. */
export function gradePair(
  inputPath: string,
  outputPath: string,
  options: GradeOptions,
  writer: Writer,
  stdin: number,
): { grading: Grading; set: GradedSet<LocatedCase> } {
  const { input } = openOneInput(inputPath, writer, options.mode);
  const output = readOneOutput(outputPath, stdin);
  writer.protect([outputPath]);
  const grading = gradeCase(input, output, options);

  const notes: Note[] = [];
  if (isRandomOrder(input, grading)) notes.push(caseNote('random order', { files: [output.name] }));
  const folder = outputPath === '-' ? null : dirname(outputPath);
  if (folder !== null) {
    notes.push(...notesOnJournals(() => openInputs(inputPath, writer, false), folder, [grading.result]));
  }
  const isFile = folder !== null && grading.result.status !== 'missing';
  const result = { ...grading.result, source: isFile ? folder : null, file: isFile ? outputPath : null };
  return { grading, set: { ...singleCase(result), notes } };
}
