// Notes that explain why the page did not use a file that it was given.
import { FileContents } from '../files/pairing/contents.js';
import { stepsTo, type FoundOutputs } from '../files/pairing/find-outputs.js';
import { isTextName, saysOutput } from '../files/pairing/names.js';
import { isTableFile } from '../files/pairing/table-file.js';
import { isArchiveName } from '../files/source/names.js';
import { SEPARATOR, type SourceFile } from '../files/source/source.js';
import type { ReadMode, Fault } from '../format/diagnostic.js';
import { factsOf, type Note } from '../format/note.js';
import { gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import { MAX_N } from '../task/limits.js';
import type { GradedRow } from '../files/choice/choose-routes.js';
import { fileNote } from '../files/notes.js';

const MAX_NAMED = 12;

/** Explains why a file was not used. The file matches no case, so it is checked against the input with the nearest N. */
function whyUnused(file: SourceFile, inputs: readonly InputCase[], mode: ReadMode): Fault {
  const contents = new FileContents(file);
  const numbers = contents.routeLikeNumbers;
  if (isTableFile(file)) {
    return {
      file: file.path,
      line: null,
      message: 'a scoring table is used only if you give its inputs at the same time',
    };
  }
  if (numbers === null && !isTextName(file.name) && !saysOutput(file.name)) {
    return { file: file.path, line: null, message: 'it is neither an input nor an output' };
  }
  // A truncated route still contains numbers close to N, so its largest number estimates N better than its length.
  const highest = numbers ? Math.max(...numbers) : MAX_N;
  const distanceTo = ({ instance }: InputCase) => Math.abs(instance.points.length - highest);
  const nearest = inputs.reduce((best, next) => (distanceTo(next) < distanceTo(best) ? next : best));
  const { refusal } = gradeCase(nearest, contents.asOutput(file.path), { mode, namesFlags: false });
  const message = 'its route fits no input; to grade it, choose its case and give it alone';
  return refusal ?? { file: file.path, line: null, message };
}

/**
 * A note for each zip or folder that was given together with other files, and supplied neither an input nor an output.
 */
export function notesOnUnusedFolders(found: FoundOutputs, rows: readonly GradedRow[], said: readonly Note[]): Note[] {
  const topOf = (path: string) => path.split(SEPARATOR)[0];
  const warned = said.flatMap((note) => (note.points ? (note.files ?? []) : []));
  const inputs = found.inputs.files.map(({ path }) => path);
  const accountedFor = new Set([...inputs, ...warned, ...rows.map(({ result }) => result.file ?? '')].map(topOf));
  const withOutputs = new Set([...found.outputs, ...found.references].map(({ place }) => stepsTo(place)[0]));
  const faults = found.places
    .filter(({ depth }) => depth === 1)
    .map(({ folder: { name } }) => {
      const message = withOutputs.has(name)
        ? 'other files given at the same time were used instead'
        : 'no outputs were found there';
      return { file: name, line: null, message };
    });
  return [...faults, ...found.unopened]
    .filter(({ file }) => !accountedFor.has(topOf(file)))
    .map((fault) => fileNote('unused', factsOf(fault)));
}

/** Reports every unused loose file. A text file in a folder or zip is reported only if some case has no output. */
export function notesOnUnused(
  found: FoundOutputs,
  rows: readonly GradedRow[],
  { isLoose, hasInputs }: { isLoose: boolean; hasInputs: boolean },
  mode: ReadMode,
): Note[] {
  const isLacking = !hasInputs && rows.some(({ output }) => output === undefined);
  const meant = found.places.flatMap(({ files, depth }) =>
    isLoose && depth === 0 ? files : files.filter(({ name }) => isLacking && isTextName(name)),
  );
  const rivals = [...found.outputs, ...found.references].filter(({ contents }) => contents.route !== null);
  const taken = [
    ...found.inputs.files,
    ...[...rivals, ...rows.flatMap(({ output }) => output ?? [])].map(({ file }) => file),
  ];
  const paths = new Set(taken.map(({ path }) => path));
  const unused = meant.filter(
    ({ path, name }) => !paths.has(path) && !isArchiveName(name) && !(hasInputs && isTableFile({ name })),
  );
  const inputs = rows.map(({ open }) => open().input);
  const others = unused
    .slice(MAX_NAMED)
    .map(({ path }) => ({ file: path, line: null, message: 'no output was found there' }));
  const faults = [...unused.slice(0, MAX_NAMED).map((file) => whyUnused(file, inputs, mode)), ...others];
  return faults.map((fault) => fileNote('unused', factsOf(fault)));
}
