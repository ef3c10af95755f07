// A result as a table, JSON or CSV. With -o we write the file ourselves, since Windows PowerShell re-encodes what > takes.
import { AerobaticsError } from '../../common/errors.js';
import { isSameKindOfCsv, isSameKindOfJson } from '../../report/own-reports.js';
import { inform, print } from './console.js';
import { outputOption, STANDARD_OUTPUT } from '../arguments/options.js';

export const RESULT_FILE_OPTION = { out: outputOption('Also write the result to this .csv or .json file') };

type Format = 'table' | 'csv' | 'json';

export interface Destination {
  shown: Format;
  file: { path: string; format: Format } | null;
}

export function destinationOf({ out, csv, json }: { out?: string; csv?: boolean; json?: boolean }): Destination {
  const shown = csv ? 'csv' : json ? 'json' : 'table';
  if (out === undefined || out === STANDARD_OUTPUT) return { shown, file: null };
  if (!/\.(csv|json)$/i.test(out)) throw new AerobaticsError(`-o ${out} must end in .csv or .json`);
  return { shown, file: { path: out, format: /\.csv$/i.test(out) ? 'csv' : 'json' } };
}

/** `reads` are the files that must not be replaced. */
export async function deliver(
  { shown, file }: Destination,
  render: Record<Format, () => string | Promise<string>>,
  reads: readonly (string | null)[],
): Promise<void> {
  print(await render[shown]());
  if (file === null) return;
  const { refuseToWriteOverSources } = await import('../../files/disk/write.js');
  const { describeCopies, writeLosingNothing } = await import('../../files/disk/replace.js');
  refuseToWriteOverSources(reads, [file.path]);
  const text = await render[file.format]();
  const isSameKind = file.format === 'csv' ? isSameKindOfCsv : isSameKindOfJson;
  const copies = writeLosingNothing(file.path, text, { isOurReport: (earlier) => isSameKind(earlier, text) });
  inform(`Wrote ${file.path}`);
  describeCopies(copies).forEach(inform);
}
