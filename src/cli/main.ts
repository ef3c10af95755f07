import yargs, { type Argv } from 'yargs';
import { reasonOf } from '../files/system-error.js';
import { AerobaticsError } from '../format/errors.js';
import type { Command, Job } from './command.js';
import { EXIT, inform, printError } from './console.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

class UsageError extends AerobaticsError {}

function baseParser(scriptName: string, args: readonly string[]): Argv {
  return yargs(args)
    .locale('en')
    .scriptName(scriptName)
    .parserConfiguration({
      'populate--': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
    })
    .strict()
    .version(PACKAGE_VERSION)
    .alias('help', 'h')
    .exitProcess(false)
    .fail((message, error) => {
      throw new UsageError(message ?? error.message);
    });
}

/** Parses the arguments, then runs the job that they pick. */
async function execute(parser: Argv, scriptName: string, register: (choose: (job: Job) => void) => void) {
  try {
    let job: Job = () => EXIT.ok;
    register((chosen) => (job = chosen));
    await parser.parse();
    process.exitCode = await job();
  } catch (error) {
    const isUsage = error instanceof UsageError;
    printError(isUsage ? error.message.replace(/\s*\n\s*/g, ' ') : reasonOf(error));
    if (isUsage) inform(`See "${scriptName} --help".`);
    process.exitCode = EXIT.failed;
  }
}

/** Runs a program that is one command. */
export function runSingle(scriptName: string, command: Command, args: readonly string[]): Promise<void> {
  const parser = baseParser(scriptName, args);
  return execute(parser, scriptName, (choose) => command.register(parser, '$0', choose));
}

/** Runs a program whose first argument picks a command. */
export function runAny(scriptName: string, commands: readonly Command[], args: readonly string[]): Promise<void> {
  const parser = baseParser(scriptName, args);
  return execute(parser, scriptName, (choose) => {
    for (const command of commands) command.register(parser, command.name, choose);
    parser
      .usage('$0 <command>\n\nThe grader and toolkit for Aerobatics (JOI 2021 Spring Camp).')
      .completion('completion', 'Print a completion script for bash or zsh')
      .recommendCommands()
      .demandCommand(1, `give a command: ${commands.map(({ name }) => name).join(', ')}`)
      .example('$0 grade inputs outputs', 'The score table; "grade" alone is short')
      .example('$0 <command> --help', "A command's options and examples");
  });
}

export function printCompletionScript(scriptName: string): void {
  baseParser(scriptName, []).showCompletionScript();
}
