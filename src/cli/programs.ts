// The entry point of the bundle: the two programs that the package installs.
import { gradeCommand } from './grade.js';
import { printCompletionScript, runAny, runSingle } from './main.js';

const COMPLETE = '--get-yargs-completions';

export function grade(args: readonly string[]): Promise<void> {
  // yargs completes the options of named commands only.
  if (args[0] === COMPLETE) return aerobatics([COMPLETE, 'aerobatics', ...args.slice(1)]);
  return runSingle('grade', gradeCommand, args);
}

export async function aerobatics(args: readonly string[]): Promise<void> {
  // yargs lays out the help text on every run of a named command, which costs more than grading does.
  if (args[0] === 'grade') return runSingle('aerobatics grade', gradeCommand, args.slice(1));
  const { COMMANDS } = await import('./commands.js');
  await runAny('aerobatics', COMMANDS, args);
  if (args.join(' ') === 'completion') printCompletionScript('grade');
}
