// Grades every set of outputs in some sources, for the commands that take the best of them.
import { outputIn, type FoundOutputs } from '../files/pairing/find-outputs.js';
import type { InputFile } from '../files/pairing/input-file.js';
import { pathIn } from '../files/source/source.js';
import type { ReadMode } from '../format/diagnostic.js';
import { gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Grading } from '../grade/result.js';
import type { GradedRow } from './lost-points.js';

export interface Candidate extends Grading, GradedRow {
  /** The source as it was given, or the folder within it when it holds several sets. */
  source: string | null;
}

/** Each set's output for one input, where it has one. Messages give the files' whole paths. */
export function candidatesFor(
  file: InputFile,
  input: InputCase,
  sources: readonly FoundOutputs[],
  mode: ReadMode,
): Candidate[] {
  return sources.flatMap((found) =>
    found.sets.flatMap((set) => {
      const claim = set.chosen.get(file);
      if (!claim) return [];
      const output = outputIn(found, set, file);
      const source = found.sets.length > 1 ? claim.place.folder.path : found.source.path;
      return {
        file,
        input,
        claim,
        source,
        ...gradeCase(input, { ...output, name: pathIn(found.source.path, output.name) }, { mode }),
      };
    }),
  );
}
