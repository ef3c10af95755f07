// The entry point of the bundle with every command.
import { checkerCommand } from './checker.js';
import { genCommand } from './gen.js';
import { gradeCommand } from './grade.js';
import { printCompletionScript, runAny } from './main.js';
import { packCommand } from './pack.js';
import { runCommand } from './run.js';
import { solveCommand } from './solve.js';
import { standInsCommand } from './stand-ins.js';
import { validateCommand } from './validate.js';
import { viewCommand } from './view.js';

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
