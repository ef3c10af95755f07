// The one entry point: parses the arguments, and runs the command that they pick.
import type { Argv } from 'yargs';
import yargs from 'yargs/yargs';
import { reasonOf } from '../files/disk/system-error.js';
import { terminalWidth } from '../report/terminal/layout.js';
import { renderExamples, type Command, type Job } from './arguments/command.js';
import { EXIT, inform, printError } from './output/console.js';
import { hideDashes, showDashes } from './arguments/dash.js';
import { reword, UsageError } from './arguments/usage-error.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

/** Each is loaded only when it is asked for, since loading all of them, and their libraries, takes longer than grading. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['grade', async () => (await import('./commands/grade.js')).gradeCommand],
  ['validate', async () => (await import('./commands/validate.js')).validateCommand],
  ['gen', async () => (await import('./commands/gen.js')).genCommand],
  ['stand-ins', async () => (await import('./commands/stand-ins.js')).standInsCommand],
  ['starter', async () => (await import('./commands/starter.js')).starterCommand],
  ['solve', async () => (await import('./commands/solve.js')).solveCommand],
  ['run', async () => (await import('./commands/run.js')).runCommand],
  ['standings', async () => (await import('./commands/standings.js')).standingsCommand],
  ['pack', async () => (await import('./commands/pack.js')).packCommand],
  ['view', async () => (await import('./commands/view.js')).viewCommand],
  ['checker', async () => (await import('./commands/checker.js')).checkerCommand],
  ['export', async () => (await import('./commands/export.js')).exportCommand],
]);
/** What a shell's completion script calls with, before the program's name and the words typed. */
const COMPLETE = '--get-yargs-completions';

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
      throw new UsageError(showDashes(message ?? error.message));
    });
}

/** For words that do not start with a command: the overview, completion, and suggestions. */
async function offerAll(parser: Argv, choose: (job: Job) => void): Promise<void> {
  for (const [name, load] of COMMANDS) (await load()).register(parser, name, choose);
  parser
    .usage('$0 <command>\n\nThe grader and toolkit for Aerobatics (JOI 2021 Spring Camp).')
    .completion('completion', 'Print a completion script for bash or zsh')
    .recommendCommands()
    .demandCommand(1, `give a command: ${[...COMMANDS.keys()].join(', ')}`)
    .epilogue(renderExamples([['aerobatics COMMAND --help', "A command's options and examples"]]));
}

function withCommand(command: string, words: readonly string[]): string[] {
  return words[0] === COMPLETE ? [COMPLETE, 'aerobatics', ...words.slice(1)] : [command, ...words];
}

/** "help run" is "run --help". */
function withHelpLast(words: readonly string[]): readonly string[] {
  return words[0] === 'help' && words.length > 1 ? [words[1], '--help'] : words;
}

/** `shortcut` is the command that the executable stands for, as `grade` does. */
export async function main(shortcut?: string): Promise<void> {
  const args = shortcut ? withCommand(shortcut, process.argv.slice(2)) : withHelpLast(process.argv.slice(2));
  const command = await COMMANDS.get(args[0])?.();
  const scriptName = command ? (shortcut ?? `aerobatics ${command.name}`) : 'aerobatics';
  const parser = baseParser(scriptName);
  try {
    let job: Job = () => EXIT.ok;
    const choose = (chosen: Job) => {
      job = chosen;
    };
    if (command) command.register(parser, '$0', choose);
    else await offerAll(parser, choose);
    await parser.parse(hideDashes(command ? command.prepare(args.slice(1)) : args));
    if (args.join(' ') === 'completion') baseParser('grade').showCompletionScript();
    process.exitCode = await job();
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const message = isUsage ? error.message.replace(/\s*\n\s*/g, ' ') : reasonOf(error);
    printError(isUsage && command ? reword(message, { ...command, help: await parser.getHelp() }) : message);
    if (isUsage) inform(`See "${scriptName} --help".`);
    process.exitCode = EXIT.failed;
  }
}
