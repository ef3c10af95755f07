// The data that is embedded in a page. The page grades these files itself, just as it grades dropped files.
import type { ReadMode } from '../format/diagnostic.js';
import type { Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Status } from '../grade/result.js';
import type { Table } from '../grade/table.js';

export interface BoardRow {
  rank: number;
  name: string;
  /** The scores, in the order of the scoreboard's columns. */
  scores: { text: string; status: Status; fraction: number }[];
  total: string;
}

export interface Scoreboard {
  /** A column for each case, with the case's points. The list is empty for a large set. */
  columns: { input: string; title: string; worth: string }[];
  totalTitle: string;
  totalWorth: string;
}

export interface PageSubmission {
  /** Null on a page of one submission. */
  row: BoardRow | null;
  warnings: string[];
  /** The outputs, in the order of the page's inputs. */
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
  /** The rows of the setter's subtasks.csv, if the inputs came with that file. */
  own: Table['own'];
  /** Null on a page of one submission. */
  scoreboard: Scoreboard | null;
  /** This list is never empty. */
  submissions: PageSubmission[];
}
