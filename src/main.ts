// The entry point of `aerobatics`.
import { dispatch, type Commands } from './cli/arguments/dispatch.js';
import { processIo, type Io } from './cli/io.js';
import { joinParent } from './cli/parent-process.js';

/** Each command is loaded on demand, because loading all of them would take longer than grading an output. */
export const COMMANDS: Commands = new Map([
  // The core commands
  ['grade', async () => (await import('./commands/grade/command.js')).gradeCommand],
  ['gen', async () => (await import('./commands/gen/command.js')).genCommand],
  ['validate', async () => (await import('./commands/validate/command.js')).validateCommand],
  ['solve', async () => (await import('./commands/solve/command.js')).solveCommand],
  // For contestants
  ['stand-ins', async () => (await import('./commands/stand-ins.js')).standInsCommand],
  ['starter', async () => (await import('./commands/starter.js')).starterCommand],
  ['run', async () => (await import('./commands/run/command.js')).runCommand],
  ['history', async () => (await import('./commands/history/command.js')).historyCommand],
  ['view', async () => (await import('./commands/view/command.js')).viewCommand],
  ['pack', async () => (await import('./commands/pack/command.js')).packCommand],
  ['prove', async () => (await import('./commands/prove/command.js')).proveCommand],
  // For coaches
  ['standings', async () => (await import('./commands/standings/command.js')).standingsCommand],
  // For problem setters
  ['checker', async () => (await import('./commands/checker.js')).checkerCommand],
  ['export', async () => (await import('./commands/export/command.js')).exportCommand],
]);

const restartForSolver = async () => (await import('./cli/restart.js')).restartForSolver();

/** Runs a command, and returns its exit status. */
export function main(argv: readonly string[], io?: Io): Promise<number> {
  return dispatch(COMMANDS, argv, io ?? { ...processIo(), startedAt: joinParent(), restartForSolver });
}
