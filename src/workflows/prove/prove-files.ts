// The cases that `prove` is for, from the paths on a command line.
import { isFolder } from '../../files/source/source.js';
import type { GradedRow } from '../grade/choose-routes.js';
import { gradeSet, NO_OUTPUT, type GradedSet } from '../grade/grade-set.js';
import { diskPathsOf, isSetPath, openInputs, openInputsAndOutputs, type Opened } from '../open-files.js';

export interface CasesToProve extends GradedSet {
  /** In the order of the set's cases. */
  rows: GradedRow[];
  isSet: boolean;
  /** The files on disk that were read. */
  reads: Opened['reads'];
}

function open(inputPath: string, outputPath: string | undefined): Opened {
  if (outputPath !== undefined || isSetPath(inputPath)) return openInputsAndOutputs(inputPath, outputPath);
  const inputs = openInputs(inputPath, false);
  return { inputs, outputs: NO_OUTPUT, reads: diskPathsOf(inputs) };
}

/** Without `outputPath`, a set's own folder may hold outputs, as for `grade`. */
export function openCasesToProve(inputPath: string, outputPath: string | undefined): CasesToProve {
  const { inputs, outputs, reads } = open(inputPath, outputPath);
  const rowOf = new Map<string, GradedRow>();
  const { set, notes } = gradeSet(inputs, outputs, { onRow: (row) => rowOf.set(row.input.name, row) });
  return {
    set,
    notes,
    rows: set.cases.flatMap(({ name }) => rowOf.get(name) ?? []),
    isSet: isFolder(inputs.source),
    reads,
  };
}
