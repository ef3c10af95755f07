// The cases that `prove` is for, from the paths on a command line.
import { isFolder } from '../../files/source/source.js';
import type { SetResult } from '../../grade/set.js';
import { gradeSet, NO_OUTPUT, type GradedRow } from '../grade/grade-set.js';
import type { LocatedCase } from '../grade/verdicts.js';
import { diskPathsOf, isSetPath, openInputs, openInputsAndOutputs, type Opened } from '../open-files.js';

export interface CasesToProve {
  set: SetResult<LocatedCase>;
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
  const set = gradeSet(inputs, outputs, { onRow: (row) => rowOf.set(row.input.name, row) });
  return { set, rows: set.cases.flatMap(({ name }) => rowOf.get(name) ?? []), isSet: isFolder(inputs.source), reads };
}
