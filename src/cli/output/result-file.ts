// A result as a table, JSON or CSV. With -o we write the file ourselves, since Windows PowerShell re-encodes what > takes.
import { AerobaticsError } from '../../common/errors.js';
import { describeCopies, writeLosingNothing } from '../../files/disk/replace.js';
import { refuseToWriteOverSources } from '../../files/disk/write.js';
import { isSameKindOfCsv, isSameKindOfJson, isOurPage } from '../../report/own-reports.js';
import { outputOption, STANDARD_OUTPUT } from '../arguments/options.js';
import type { Terminal } from './terminal.js';

export const RESULT_FILE_OPTION = { out: outputOption('Also write the result to this .csv or .json file') };

type Format = 'table' | 'csv' | 'json' | 'html';

export interface Destination {
  shown: Format;
  file: { path: string; format: Exclude<Format, 'table'> } | null;
}

export function destinationOf(
  { out, csv, json }: { out?: string; csv?: boolean; json?: boolean },
  hasPage = false,
): Destination {
  let shown: Format = 'table';
  if (csv) shown = 'csv';
  else if (json) shown = 'json';
  if (out === undefined || out === STANDARD_OUTPUT) return { shown, file: null };
  if (hasPage && /\.html?$/i.test(out)) return { shown, file: { path: out, format: 'html' } };
  if (!/\.(csv|json)$/i.test(out)) {
    throw new AerobaticsError(`-o ${out} must end in .csv${hasPage ? ', .html' : ''} or .json`);
  }
  return { shown, file: { path: out, format: /\.csv$/i.test(out) ? 'csv' : 'json' } };
}

/** `reads` are the files that must not be replaced. */
export function deliver(
  { print, inform }: Terminal,
  { shown, file }: Destination,
  render: Partial<Record<Format, () => string>>,
  reads: readonly (string | null)[],
): void {
  print(render[shown]?.() ?? '');
  if (file === null) return;
  refuseToWriteOverSources(reads, [file.path]);
  const text = render[file.format]?.() ?? '';
  const isSameKind = { csv: isSameKindOfCsv, json: isSameKindOfJson, html: isOurPage }[file.format];
  const copies = writeLosingNothing(file.path, text, { isOurReport: (earlier) => isSameKind(earlier, text) });
  inform(`Wrote ${file.path}`);
  describeCopies(copies).forEach(inform);
}
