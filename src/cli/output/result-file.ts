// Prints a result as a table, JSON or CSV. The option -o exists because Windows PowerShell's > re-encodes text.
import { AerobaticsError } from '../../common/errors.js';
import { isSameKindOfCsv, isSameKindOfJson, isOurPage } from '../../report/own-reports.js';
import { outputOption, STANDARD_OUTPUT } from '../arguments/options.js';
import type { Context } from '../arguments/command.js';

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

export function deliver(
  { terminal, writer }: Context,
  { shown, file }: Destination,
  render: Partial<Record<Format, () => string>>,
): void {
  terminal.print(render[shown]?.() ?? '');
  if (file === null) return;
  const text = render[file.format]?.() ?? '';
  const isSameKind = { csv: isSameKindOfCsv, json: isSameKindOfJson, html: isOurPage }[file.format];
  writer.write(file.path, text, { isOurReport: (earlier) => isSameKind(earlier, text) });
  terminal.inform(`Wrote ${file.path}`);
}
