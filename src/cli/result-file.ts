// A result as a table, JSON or CSV. With -o we write the file ourselves, since Windows PowerShell re-encodes what > takes.
import { AerobaticsError } from '../format/errors.js';
import { inform, print } from './console.js';
import { outputOption } from './options.js';

export const RESULT_FILE_OPTION = { out: outputOption('Also write the result to this .csv or .json file') };

type Format = 'table' | 'csv' | 'json';

export interface Destination {
  shown: Format;
  file: { path: string; format: Format } | null;
}

export function destinationOf({ out, csv, json }: { out?: string; csv?: boolean; json?: boolean }): Destination {
  const shown = csv ? 'csv' : json ? 'json' : 'table';
  if (out === undefined) return { shown, file: null };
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
  const { refuseToReplace, writeWhole } = await import('../files/write.js');
  refuseToReplace(reads, [file.path]);
  writeWhole(file.path, await render[file.format]());
  inform(`Wrote ${file.path}`);
}
