// Messages for mistakes on the command line that say what to type instead.
import { AerobaticsError } from '../../common/errors.js';
import { statOrNull } from '../../files/disk/read.js';
import type { Command } from './command.js';

export class UsageError extends AerobaticsError {}

/** Returns replacements for yargs' messages about missing arguments, in the form that its `updateStrings` takes. */
export function missingArgumentStrings({ positionals, example }: Command): Record<string, string> {
  const needed = (positionals.toUpperCase().match(/(?<=<)\w+/g) ?? []).join(' and ');
  const advice = `for example: ${example.replaceAll('%', '%%')}`;
  // These messages have plural forms, which yargs takes although its declared types do not say so.
  const forAnyCount = (text: string) => ({ one: text, other: text }) as unknown as string;
  return {
    'Not enough non-option arguments: got %s, need at least %s': forAnyCount(
      `give ${needed} (%s of %s given); ${advice}`,
    ),
    'Missing required argument: %s': forAnyCount(`--%s is missing; ${advice}`),
  };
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
  if (statOrNull(word)) throw new UsageError(`${word} is not a command. Did you mean grade?`);
  if (meant) throw new UsageError(`Did you mean ${meant}?`);
}
