// Parses the arguments, and runs the command that they pick.
import type { Argv } from 'yargs';
// We stay with yargs 17, since 18 excludes Node 21 and early 22, and takes 20 ms longer to load.
import yargs from 'yargs/yargs';
import { statOrNull } from '../../files/disk/read.js';
import { ErrorWithExample } from '../../common/errors.js';
import { describeError } from '../../files/disk/system-error.js';
import { terminalWidth, wrap } from '../../report/terminal/layout.js';
import { renderExamples, type Command, type Action } from './command.js';
import type { Io } from '../io.js';
import { EXIT } from '../output/exit-status.js';
import { Terminal } from '../output/terminal.js';
import { disguiseWords, undisguised } from './plain-words.js';
import { missingArgumentStrings, refuseMistakenCommand, UsageError } from './usage-error.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

/** For each command's name, the function that loads it. */
export type Commands = ReadonlyMap<string, () => Promise<Command>>;

/** A shell's completion script calls us with this flag, followed by the program's name and the words typed. */
const COMPLETE = '--get-yargs-completions';

const CORE_COMMANDS = ['grade', 'gen', 'validate', 'solve'];

const EXAMPLES = [
  ['grade input_01.txt output_01.txt', 'Grade one output'],
  ['grade inputs outputs', 'Print the score table of the six subtasks'],
  ['aerobatics gen --n 100 --z0 120 -o case.in', 'Generate a case'],
  ['aerobatics COMMAND --help', "Show a command's options and examples"],
] as const;

function baseParser(scriptName: string): Argv {
  return yargs()
    .locale('en')
    .scriptName(scriptName)
    .parserConfiguration({
      'populate--': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
    })
    .wrap(terminalWidth())
    .strict()
    .version(PACKAGE_VERSION)
    .alias('help', 'h')
    .exitProcess(false)
    .fail((message, error) => {
      throw new UsageError(undisguised(message ?? error.message));
    });
}

const helpLine = (name: string, summary: string) => `  ${name.padEnd(12)}${wrap(summary, 14)}`;

/**
 * Registers every command, for the overview, completion and suggestions. yargs cannot group commands in its help, so
 * the optional ones are hidden from its list, except during completion, and get a list of their own.
 */
async function offerAll(commands: Commands, parser: Argv, choose: (action: Action) => void, isCompleting: boolean) {
  const optional = ['Optional commands:'];
  for (const [name, load] of commands) {
    const command = await load();
    const isCore = CORE_COMMANDS.includes(name);
    command.register(parser, name, choose, isCore || isCompleting);
    if (!isCore) optional.push(helpLine(name, command.summary));
  }
  const completion = 'Print a completion script for bash or zsh';
  optional.push(helpLine('completion', completion));
  parser
    .usage('$0 <command>\n\nThe grader and toolkit for Aerobatics (JOI 2021 Spring Camp).')
    .updateStrings({ 'Commands:': 'Core commands:' })
    .completion('completion', isCompleting && completion)
    .recommendCommands()
    .demandCommand(1, `give a command: ${[...commands.keys()].join(', ')}`)
    .epilogue(`${optional.join('\n')}\n\n${renderExamples(EXAMPLES)}`);
}

function withCommand(command: string, words: readonly string[]): string[] {
  return words[0] === COMPLETE ? [COMPLETE, 'aerobatics', ...words.slice(1)] : [command, ...words];
}

/** Turns "help run" into "run --help". */
function withHelpLast(words: readonly string[]): readonly string[] {
  return words[0] === 'help' && words.length > 1 ? [words[1], '--help'] : words;
}

/** Parses the words and prints yargs' output, such as the help. The callback stops yargs from printing it directly. */
async function parse(parser: Argv, words: readonly string[], { print }: Terminal): Promise<void> {
  let said = '';
  await parser.parse(words, {}, (_error: unknown, _args: unknown, output: string) => {
    said = output;
  });
  if (said !== '') print(`${said}\n`);
}

/** Runs a command and returns its exit status. The `grade` executable passes its one command's name as `shortcut`. */
export async function dispatch(
  commands: Commands,
  argv: readonly string[],
  io: Io,
  shortcut?: string,
): Promise<number> {
  const terminal = new Terminal(io);
  const args = shortcut ? withCommand(shortcut, argv) : withHelpLast(argv);
  const command = await commands.get(args[0])?.();
  const scriptName = command ? (shortcut ?? `aerobatics ${command.name}`) : 'aerobatics';
  const parser = baseParser(scriptName);
  try {
    let action: Action = () => EXIT.ok;
    const choose = (chosen: Action) => {
      action = chosen;
    };
    if (!command && args.length > 0 && !['help', 'completion'].includes(args[0])) refuseMistakenCommand(args[0]);
    if (command) command.register(parser.updateStrings(missingArgumentStrings(command)), '$0', choose);
    else await offerAll(commands, parser, choose, args[0] === COMPLETE);
    const words = command ? command.prepare(args.slice(1)) : args;
    const asksForHelp = !command || (words.join(' ') === 'help' && statOrNull('help') === null);
    await parse(parser, disguiseWords(words, asksForHelp ? ['-'] : ['-', 'help']), terminal);
    if (args.join(' ') === 'completion') await parse(baseParser('grade').strict(false).completion(), args, terminal);
    return await action(io);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    terminal.printError(isUsage ? error.message.replace(/\s*\n\s*/g, ' ') : describeError(error));
    if (error instanceof ErrorWithExample) error.example.trimEnd().split('\n').forEach(terminal.inform);
    if (isUsage) terminal.inform(`See "${scriptName} --help".`);
    return EXIT.failed;
  }
}
