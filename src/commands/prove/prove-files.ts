// The steps of `prove`: finds the cases from the command line's paths, proves their bounds, and writes the proof files.
import { isFolder } from '../../files/source/source.js';
import type { GradedRow, OpenedRow } from '../../files/choice/choose-routes.js';
import { gradeSet, NO_OUTPUT, type GradedOutputs } from '../../files/choice/grade-set.js';
import { isSetPath, openInputs, openInputsAndOutputs, type Opened } from '../../files/open-files.js';
import { join } from 'node:path';
import { statOrNull } from '../../files/disk/read.js';
import type { Writer } from '../../files/writer.js';
import { prepareFolder } from '../../files/disk/write.js';
import { proofNameFor } from '../../files/pairing/names.js';
import type { Argument } from '../../solve/proof/argument/argument.js';
import type { Note } from '../../format/note.js';
import { chooseCases } from '../../files/choice/choose-cases.js';
import type { proveCase, ProvedCase } from '../../report/proof/prove-case.js';
import { proveNote } from './notes.js';

const ENDINGS = ['txt', 'svg', 'cnf'] as const;

export interface Proof {
  row: OpenedRow;
  result: ProvedCase;
  argument: Argument | null;
}

export interface ProveFilesOptions {
  only?: string;
  stdin: number;
  writer: Writer;
  /** The folder for the proofs' files. */
  out?: string;
  /** Called after all files have been read and checked. Returns the function that proves one case. */
  onReady(graded: GradedOutputs): (row: OpenedRow) => ReturnType<typeof proveCase>;
  render(proof: Proof, argument: Argument): Record<(typeof ENDINGS)[number], string>;
}

export interface ProvedFiles extends GradedOutputs {
  proofs: Proof[];
  isSet: boolean;
  /** A note that lists proof files from an earlier call, for cases that got no written proof this time. */
  stale: Note;
}

function open(inputPath: string, outputPath: string | undefined, { writer, stdin }: ProveFilesOptions): Opened {
  if (outputPath !== undefined || isSetPath(inputPath)) {
    return openInputsAndOutputs(inputPath, outputPath, writer, stdin);
  }
  const inputs = openInputs(inputPath, writer, false);
  return { inputs, outputs: NO_OUTPUT };
}

/** Without `outputPath`, outputs are looked for in the folder of inputs, as `grade` does. */
export async function proveFiles(
  inputPath: string,
  outputPath: string | undefined,
  options: ProveFilesOptions,
): Promise<ProvedFiles> {
  const { only, out, writer } = options;
  const { inputs, outputs } = open(inputPath, outputPath, options);
  const graded = gradeSet(inputs, outputs);
  const rowOf = new Map(graded.rows.map((row) => [row.file.name, row]));
  const rows = [...chooseCases(graded.set, only, false)].flatMap((name) => rowOf.get(name) ?? []);
  const filesOf = ({ file }: GradedRow) =>
    out === undefined ? [] : ENDINGS.map((ending) => ({ ending, path: join(out, proofNameFor(file.name, ending)) }));
  writer.claim(rows.flatMap(filesOf).map(({ path }) => path));
  if (out !== undefined) prepareFolder(out);

  const proveRow = options.onReady(graded);
  const proofs: Proof[] = [];
  const stale: string[] = [];
  for (const row of rows) {
    const opened = row.open();
    const { fields, argument } = await proveRow(opened);
    const proof = { row: opened, result: { ...row.result, ...fields }, argument };
    proofs.push(proof);
    const texts = argument && out !== undefined ? options.render(proof, argument) : null;
    for (const { ending, path } of filesOf(row)) {
      if (texts) writer.write(path, texts[ending]);
      else if (statOrNull(path)) stale.push(path);
    }
  }
  return { ...graded, proofs, isSet: isFolder(inputs.source), stale: proveNote('stale proofs', { files: stale }) };
}
