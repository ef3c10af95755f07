// The entry point of the bundle with every command.
import { checkerCommand } from './commands/checker.js';
import { genCommand } from './commands/gen.js';
import { gradeCommand } from './commands/grade.js';
import { packCommand } from './commands/pack.js';
import { runCommand } from './commands/run.js';
import { solveCommand } from './commands/solve.js';
import { standInsCommand } from './commands/stand-ins.js';
import { validateCommand } from './commands/validate.js';
import { viewCommand } from './commands/view.js';
import { printCompletionScript, runAny } from './main.js';

const COMMANDS = [
  gradeCommand,
  validateCommand,
  genCommand,
  standInsCommand,
  solveCommand,
  runCommand,
  packCommand,
  viewCommand,
  checkerCommand,
];

export async function main(args: readonly string[]): Promise<void> {
  await runAny('aerobatics', COMMANDS, args);
  if (args.join(' ') === 'completion') printCompletionScript('grade');
}
