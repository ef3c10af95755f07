import type { ArgumentsCamelCase, Argv } from 'yargs';
import { AerobaticsError } from '../../common/errors.js';
import { describeCopies } from '../../files/disk/replace.js';
import { Writer, type WritePolicy } from '../../files/writer.js';
import { Interrupts } from '../interrupt.js';
import type { Io } from '../io.js';
import { Terminal } from '../output/terminal.js';
import { undisguised } from './plain-words.js';

/** Does a command's work after its arguments have been parsed, and returns the exit status. */
export type Action = (io: Io) => Promise<number> | number;

/** The services for one call of a command: printing, writing files, and handling interrupts. */
export interface Context {
  terminal: Terminal;
  writer: Writer;
  interrupts: Interrupts;
}

export interface Command {
  name: string;
  positionals: string;
  summary: string;
  example: string;
  /** Rewrites the words after the command's name, before the parser sees them. */
  prepare(words: readonly string[]): readonly string[];
  /** Adds the command to the parser under `name`. If the arguments select this command, `choose` gets its action. */
  register(parser: Argv, name: string, choose: (action: Action) => void, isListed?: boolean): void;
}

type Example = readonly [command: string, meaning: string];

/** Prints each example below its description, because yargs' own two columns break words on a narrow terminal. */
export function renderExamples(examples: readonly Example[]): string {
  return ['Examples:', ...examples.map(([command, meaning]) => `  # ${meaning}\n  ${command}`)].join('\n');
}

export function defineCommand<Arguments>(definition: {
  name: string;
  positionals: string;
  summary: string;
  /** Replaces the first line of the help, for a command whose positional arguments do not show how to call it. */
  usage?: string;
  /** For a command that takes a program after `--`. It inserts the `--` if the user has left it out. */
  markProgram?: Command['prepare'];
  options: (parser: Argv) => Argv<Arguments>;
  examples: readonly Example[];
  /** The help's last paragraph. */
  note?: string;
  /** How the command treats existing files. The option --force overrides `keepsExisting`. */
  writePolicy?: WritePolicy;
  /** Whether these arguments need the solver. If so, the process may be restarted before it reads anything. */
  usesSolver?: (args: ArgumentsCamelCase<Arguments>) => boolean;
  run: (args: ArgumentsCamelCase<Arguments>, context: Context) => ReturnType<Action>;
}): Command {
  const { name, positionals, summary, usage, markProgram, options, examples, note, writePolicy, run } = definition;
  const withHelp = (parser: Argv) => options(parser).epilogue(renderExamples(examples) + (note ? `\n\n${note}` : ''));
  const start = async (args: ArgumentsCamelCase<Arguments>, io: Io) => {
    // yargs would silently drop any words after "--", so they are refused here.
    if (!markProgram && wordsAfterDashes(args).length > 0) {
      throw new AerobaticsError(`${name} takes nothing after --; write a name that starts with a dash as ./-name`);
    }
    const restartedStatus = definition.usesSolver?.(args) ? await io.restartForSolver?.() : null;
    if (typeof restartedStatus === 'number') return restartedStatus;
    const restored = Object.entries(args).map(([key, value]) => [key, undisguised(value)]);
    const terminal = new Terminal(io, args.verbose === true);
    const writer = new Writer({ ...writePolicy, keepsExisting: writePolicy?.keepsExisting && !args.force });
    const interrupts = new Interrupts(io);
    try {
      return await run(Object.fromEntries(restored) as typeof args, { terminal, writer, interrupts });
    } finally {
      interrupts.release();
      describeCopies(writer.copies).forEach(terminal.inform);
    }
  };
  return {
    name,
    positionals,
    summary,
    example: examples[0][0],
    prepare: markProgram ?? ((words) => words),
    register(parser, as, choose, isListed = true) {
      // `grade` is registered as yargs' default command, $0. The parser's own usage line is then the one that is shown.
      if (usage && as === '$0') parser.usage(`${usage}\n\n${summary}`);
      const description = (isListed && summary) as string;
      parser.command(`${as} ${positionals}`.trim(), description, withHelp, (args) => choose((io) => start(args, io)));
    },
  };
}

export function wordsAfterDashes(args: Record<string, unknown>): string[] {
  return ((args['--'] ?? []) as unknown[]).map(String);
}
