// The files that a page is written with. The page grades them itself, as it does dropped ones.
import type { ReadMode } from '../format/diagnostic.js';
import type { Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Status } from '../grade/result.js';
import type { Table } from '../grade/table.js';

export interface BoardRow {
  rank: number;
  name: string;
  /** One for each column. */
  scores: { text: string; status: Status; fraction: number }[];
  total: string;
}

export interface Scoreboard {
  /** A column for each case, with what it is worth. There are none for a large set. */
  columns: { input: string; title: string; worth: string }[];
  totalTitle: string;
  totalWorth: string;
}

export interface PageSubmission {
  /** Null on a page of one submission. */
  row: BoardRow | null;
  warnings: string[];
  /** One for each input. */
  outputs: PageOutput[];
}

export interface PageOutput {
  from: string | null;
  /** The start of an output that is too large, in base 64. */
  start?: string;
  /** Warnings that explain this case's score. They contain no paths. */
  warnings?: string[];
  output: { name: string; base64: string } | Extract<Output, { reason: string }> | null;
}

export interface PageData {
  mode: ReadMode;
  /** Whether the cases are only the sample, shown until inputs are dropped. */
  isPlaceholder: boolean;
  inputs: InputCase[];
  /** The setter's table, if the inputs have one. */
  own: Table['own'];
  /** Null on a page of one submission. */
  scoreboard: Scoreboard | null;
  /** There is at least one. */
  submissions: PageSubmission[];
}
