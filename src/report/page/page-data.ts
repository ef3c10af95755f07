// The files that a page is written with. The page grades them itself, as it does dropped ones.
import type { ReadMode } from '../../format/diagnostic.js';
import type { Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';

export interface PageData {
  mode: ReadMode;
  /** Whether the cases are only the sample, shown until inputs are dropped. */
  isPlaceholder: boolean;
  warnings: string[];
  cases: {
    input: InputCase;
    from: string | null;
    output: { name: string; base64: string } | Extract<Output, { reason: string }> | null;
  }[];
}
