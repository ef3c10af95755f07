// The files that a page is written with. The page grades them itself, as it does dropped ones.
import type { ReadMode } from '../../format/diagnostic.js';
import type { Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { Table } from '../../grade/table.js';

export interface PageSubmission {
  /** Its row in the standings: the rank, the name, and then the figures. Empty on a page of one submission. */
  cells: string[];
  warnings: string[];
  /** One for each input. */
  outputs: PageOutput[];
}

export interface PageOutput {
  from: string | null;
  output: { name: string; base64: string } | Extract<Output, { reason: string }> | null;
}

export interface PageData {
  mode: ReadMode;
  /** Whether the cases are only the sample, shown until inputs are dropped. */
  isPlaceholder: boolean;
  inputs: InputCase[];
  /** The setter's table, if the inputs have one. */
  own: Table['own'];
  /** The titles of the standings' columns; null on a page of one submission. */
  titles: string[] | null;
  /** There is at least one. */
  submissions: PageSubmission[];
}
