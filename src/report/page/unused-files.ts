// Why files that were given to the page have changed nothing.
import { routeIn, routeLikeNumbersIn } from '../../files/pairing/contents.js';
import type { FoundOutputs } from '../../files/pairing/find-outputs.js';
import { isTextName, saysOutput } from '../../files/pairing/names.js';
import { isArchiveName } from '../../files/source/names.js';
import { readAsOutput, type SourceFile } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { MAX_N } from '../../task/limits.js';
import type { GradedRow } from '../../workflows/grade/choose-routes.js';

const MAX_NAMED = 12;

/** Why a file was not taken. Without a case of its own, it is read as for the input with the nearest N. */
function whyUnused(file: SourceFile, inputs: readonly InputCase[], mode: ReadMode): string {
  const count = routeLikeNumbersIn(file)?.length;
  if (count === undefined && !isTextName(file.name) && !saysOutput(file.name)) {
    return `${file.path} is neither an input nor an output`;
  }
  const distanceTo = ({ instance }: InputCase) => Math.abs(instance.points.length - (count ?? MAX_N));
  const nearest = inputs.reduce((best, next) => (distanceTo(next) < distanceTo(best) ? next : best));
  const { message } = gradeCase(nearest, readAsOutput(file, file.path), { mode }).result;
  return `left out ${message ?? `${file.path}, since its route fits no input; to grade it, choose its case and give it alone`}`;
}

/** Each loose file was meant to count. A text file in a folder or zip matters only while some case is lacking. */
export function describeUnused(
  found: FoundOutputs,
  rows: readonly GradedRow[],
  { isLoose, isLacking }: { isLoose: boolean; isLacking: boolean },
  mode: ReadMode,
): string[] {
  const meant = found.places.flatMap(({ files, depth }) =>
    isLoose && depth === 0 ? files : files.filter(({ name }) => isLacking && isTextName(name)),
  );
  const rivals = [...found.outputs, ...found.references].filter(({ file }) => routeIn(file) !== null);
  const taken = [
    ...found.inputs.files,
    ...[...rivals, ...rows.flatMap(({ output }) => output ?? [])].map(({ file }) => file),
  ];
  const paths = new Set(taken.map(({ path }) => path));
  const unused = meant.filter(({ path, name }) => !paths.has(path) && !isArchiveName(name));
  const inputs = rows.map(({ input }) => input);
  const reasons = unused.slice(0, MAX_NAMED).map((file) => whyUnused(file, inputs, mode));
  return unused.length > MAX_NAMED ? [...reasons, `and ${unused.length - MAX_NAMED} more`] : reasons;
}
