import type { ArgumentsCamelCase, Argv } from 'yargs';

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
  options: (parser: Argv) => Argv<Arguments>;
  run: (args: ArgumentsCamelCase<Arguments>) => ReturnType<Job>;
}): Command {
  const { name, positionals, summary, options, run } = definition;
  return {
    name,
    register: (parser, as, choose) =>
      parser.command(`${as} ${positionals}`.trim(), summary, options, (args) => choose(() => run(args))),
  };
}
