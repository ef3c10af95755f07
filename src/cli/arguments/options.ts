// Options that several commands share. A repeated option keeps its last value.
import type { ReadMode } from '../../format/diagnostic.js';
import { AerobaticsError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { MAX_SEED } from '../../generate/seed.js';
import { undisguised } from './plain-words.js';

function last(value: string | string[]): string {
  return undisguised(Array.isArray(value) ? value[value.length - 1] : value);
}

export function textOption(flag: string, describe: string) {
  const coerce = (given: string | string[]): string => {
    if (!last(given)) throw new AerobaticsError(`--${flag} needs a value`);
    return last(given);
  };
  return { describe, type: 'string', requiresArg: true, coerce } as const;
}

/** Defines an option that can be given several times, and collects all its values. */
export function textsOption(flag: string, describe: string) {
  const one = textOption(flag, describe);
  return { ...one, coerce: (given: string | string[]) => [given].flat().map(one.coerce) };
}

export function numberOption(flag: string, describe: string, range: { min: number; max: number; integer?: true }) {
  const { min, max, integer } = range;
  const coerce = (given: string | string[]): number => {
    const text = String(last(given));
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= min && value <= max && (!integer || Number.isInteger(value))) return value;
    const expected = `${integer ? 'an integer' : 'a number'} from ${min} to ${max}`;
    throw new AerobaticsError(`--${flag} must be ${expected}, not ${quote(text)}`);
  };
  return { describe, requiresArg: true, coerce } as const;
}

export function outputOption(describe: string) {
  return { ...textOption('out', describe), alias: 'o' } as const;
}

export const STANDARD_OUTPUT = '-';

/** Treats `-o -` as if there were no `-o`, for commands that write to standard output by default. */
export function unlessStandardOutput(out: string | undefined): string | undefined {
  return out === STANDARD_OUTPUT ? undefined : out;
}

export function folderOption(describe: string, flag = 'out') {
  const option = flag === 'out' ? outputOption(describe) : textOption(flag, describe);
  const coerce = (given: string | string[]): string => {
    const folder = option.coerce(given);
    if (folder !== STANDARD_OUTPUT) return folder;
    throw new AerobaticsError(
      `${flag === 'out' ? '-o' : `--${flag}`} must be a folder here, and not - (standard output)`,
    );
  };
  return { ...option, coerce };
}

export const SEED_OPTION = {
  seed: numberOption('seed', 'The seed of the random choices (default: a random one)', {
    min: 0,
    max: MAX_SEED,
    integer: true,
  }),
};

export const ONLY_OPTION = { only: textOption('only', 'Only these subtasks or cases, as in "4,6"') };

export const INPUTS_POSITIONAL = {
  type: 'string',
  demandOption: true,
  describe: 'A folder or zip of inputs, or one input',
} as const;

export const OUTPUT_POSITIONAL = {
  type: 'string',
  describe: 'An output file, - for standard input, or a folder or zip',
} as const;

export const FORCE_OPTION = {
  force: { type: 'boolean', describe: 'Replace files that exist, keeping copies in .replaced' },
} as const;

export const JSON_OPTION = { json: { type: 'boolean', describe: 'Print the result as JSON' } } as const;

export const VERBOSE_OPTION = {
  verbose: { type: 'boolean', describe: 'Also print notes that affect no score' },
} as const;

export const CSV_OPTION = {
  csv: { type: 'boolean', describe: 'Print the result as CSV, for a spreadsheet', conflicts: 'json' },
} as const;

export const MODE_OPTIONS = {
  strict: {
    type: 'boolean',
    describe: 'Refuse what a judge may refuse, such as UTF-16 or the number +5',
    conflicts: 'lenient',
  },
  lenient: { type: 'boolean', describe: 'Also accept several numbers on a line, and give no warnings about format' },
} as const;

export function modeOf({ strict, lenient }: { strict?: boolean; lenient?: boolean }): ReadMode {
  if (strict) return 'strict';
  return lenient ? 'lenient' : 'default';
}
