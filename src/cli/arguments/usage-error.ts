// yargs' complaints, in words that say what to type.
import { AerobaticsError } from '../../common/errors.js';
import { statOrNull } from '../../files/disk/read.js';

export class UsageError extends AerobaticsError {}

export interface Usage {
  /** The positional arguments, written as yargs takes them: "<inputs> <outputs..>". */
  positionals: string;
  example: string;
  help: string;
}

/** A known flag whose name starts with the unknown one, or the other way round. For --time it suggests --time-limit. */
function suggestFor(unknown: string, help: string): string | undefined {
  const flags = help.match(/(?<=^\s+(?:-\w, )?)--[\w-]+/gm) ?? [];
  return flags.find((flag) => flag !== '--n' && (flag.startsWith(`--${unknown}`) || `--${unknown}`.startsWith(flag)));
}

export function reword(message: string, { positionals, example, help }: Usage): string {
  const given = /^Not enough non-option arguments: got (\d+)/.exec(message)?.[1];
  const missing = given === undefined ? undefined : positionals.match(/\w+/g)?.[Number(given)];
  if (missing) return `${missing.toUpperCase()} is missing; for example: ${example}`;
  if (message === 'Missing required argument: out') {
    return `-o is missing, to say where to write; for example: ${example}`;
  }
  const unknown = /^Unknown arguments?: ([\w-]{2,})/.exec(message)?.[1];
  const flag = unknown && suggestFor(unknown, help);
  return flag ? `Unknown argument: ${unknown}; did you mean ${flag}?` : message;
}

/** Words that people try for a command. yargs goes by spelling alone, and would suggest `solve` for "score". */
const SYNONYMS = {
  grade: ['score', 'check', 'judge', 'mark', 'test', 'evaluate'],
  gen: ['generate'],
  view: ['show', 'draw', 'visualize'],
  standings: ['rank'],
};

/** Throws if the word in the command's place is a synonym, or a file to be graded. */
export function refuseMistakenCommand(word: string): void {
  const [meant] = Object.entries(SYNONYMS).find(([, words]) => words.includes(word)) ?? [];
  if (statOrNull(word)) throw new UsageError(`${word} is no command. Did you mean grade?`);
  if (meant) throw new UsageError(`Did you mean ${meant}?`);
}
