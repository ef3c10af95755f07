import type { ArgumentsCamelCase, Argv } from 'yargs';
import { AerobaticsError } from '../format/errors.js';

/** A command's work, ready to start once parsing is over. It gives the exit status. */
export type Job = () => Promise<number> | number;

export interface Command {
  name: string;
  /** Adds the command to the parser under `name`; `choose` gets the job if the arguments pick this command. */
  register(parser: Argv, name: string, choose: (job: Job) => void): void;
}

export function defineCommand<Arguments>(definition: {
  name: string;
  positionals: string;
  summary: string;
  /** Whether it reads the words after `--`. */
  takesProgram?: true;
  options: (parser: Argv) => Argv<Arguments>;
  run: (args: ArgumentsCamelCase<Arguments>) => ReturnType<Job>;
}): Command {
  const { name, positionals, summary, takesProgram, options, run } = definition;
  const start = (args: ArgumentsCamelCase<Arguments>) => {
    // yargs would drop these words silently.
    if (!takesProgram && wordsAfterDashes(args).length > 0) {
      throw new AerobaticsError(`${name} takes nothing after --; write a name that starts with a dash as ./-name`);
    }
    return run(args);
  };
  return {
    name,
    register: (parser, as, choose) =>
      parser.command(`${as} ${positionals}`.trim(), summary, options, (args) => choose(() => start(args))),
  };
}

export function wordsAfterDashes(args: Record<string, unknown>): string[] {
  return ((args['--'] ?? []) as unknown[]).map(String);
}
