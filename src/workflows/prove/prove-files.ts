// `prove` on the paths of a command line: the cases that it is for, and the files of their proofs.
import { isFolder } from '../../files/source/source.js';
import type { GradedRow } from '../grade/choose-routes.js';
import { gradeSet, NO_OUTPUT, type GradedSet } from '../grade/grade-set.js';
import { diskPathsOf, isSetPath, openInputs, openInputsAndOutputs, type Opened } from '../open-files.js';
import { join } from 'node:path';
import { statOrNull } from '../../files/disk/read.js';
import { writeLosingNothing } from '../../files/disk/replace.js';
import { prepareFolder, refuseToWriteOverSources } from '../../files/disk/write.js';
import { proofNameFor } from '../../files/pairing/names.js';
import type { Argument } from '../../solve/proof/argument/argument.js';
import { chooseCases } from '../best/choose-cases.js';
import type { proveCase, ProvedCase } from './prove-case.js';

const ENDINGS = ['txt', 'svg', 'cnf'] as const;

export interface Proof {
  row: GradedRow;
  result: ProvedCase;
  argument: Argument | null;
}

export interface ProveFilesOptions {
  only?: string;
  stdin: number;
  /** The folder for the proofs' files. */
  out?: string;
  /** Called once everything is read and checked. Returns the function that proves a case. */
  onReady(graded: GradedSet): (row: GradedRow) => ReturnType<typeof proveCase>;
  render(proof: Proof, argument: Argument): Record<(typeof ENDINGS)[number], string>;
}

export interface ProvedFiles extends GradedSet {
  proofs: Proof[];
  isSet: boolean;
  /** The copies of the files that were replaced. */
  copies: string[];
  /** The files of earlier proofs, for cases that have none now. */
  stale: string[];
}

function open(inputPath: string, outputPath: string | undefined, stdin: number): Opened {
  if (outputPath !== undefined || isSetPath(inputPath)) return openInputsAndOutputs(inputPath, outputPath, stdin);
  const inputs = openInputs(inputPath, false);
  return { inputs, outputs: NO_OUTPUT, reads: diskPathsOf(inputs) };
}

/** Without `outputPath`, a set's own folder may hold outputs, as for `grade`. */
export async function proveFiles(
  inputPath: string,
  outputPath: string | undefined,
  options: ProveFilesOptions,
): Promise<ProvedFiles> {
  const { only, out, stdin } = options;
  const { inputs, outputs, reads } = open(inputPath, outputPath, stdin);
  const rowOf = new Map<string, GradedRow>();
  const graded = gradeSet(inputs, outputs, { onRow: (row) => rowOf.set(row.input.name, row) });
  const rows = [...chooseCases(graded.set, only, false)].flatMap((name) => rowOf.get(name) ?? []);
  const filesOf = ({ input }: GradedRow) =>
    out === undefined ? [] : ENDINGS.map((ending) => ({ ending, path: join(out, proofNameFor(input.name, ending)) }));
  refuseToWriteOverSources(
    reads,
    rows.flatMap(filesOf).map(({ path }) => path),
  );
  if (out !== undefined) prepareFolder(out);

  const proveRow = options.onReady(graded);
  const proved: ProvedFiles = { ...graded, proofs: [], isSet: isFolder(inputs.source), copies: [], stale: [] };
  for (const row of rows) {
    const { fields, argument } = await proveRow(row);
    const proof = { row, result: { ...row.result, ...fields }, argument };
    proved.proofs.push(proof);
    const texts = argument && out !== undefined ? options.render(proof, argument) : null;
    for (const { ending, path } of filesOf(row)) {
      if (texts) proved.copies.push(...writeLosingNothing(path, texts[ending]));
      else if (statOrNull(path)) proved.stale.push(path);
    }
  }
  return proved;
}
