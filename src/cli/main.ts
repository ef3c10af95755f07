// The entry point of `aerobatics`.
import { dispatch, type Commands } from './arguments/dispatch.js';

/** Each is loaded only when it is asked for, since loading all of them, and their libraries, takes longer than grading. */
const COMMANDS: Commands = new Map([
  ['grade', async () => (await import('./commands/grade.js')).gradeCommand],
  ['validate', async () => (await import('./commands/validate.js')).validateCommand],
  ['gen', async () => (await import('./commands/gen.js')).genCommand],
  ['stand-ins', async () => (await import('./commands/stand-ins.js')).standInsCommand],
  ['starter', async () => (await import('./commands/starter.js')).starterCommand],
  ['solve', async () => (await import('./commands/solve.js')).solveCommand],
  ['prove', async () => (await import('./commands/prove.js')).proveCommand],
  ['run', async () => (await import('./commands/run.js')).runCommand],
  ['history', async () => (await import('./commands/history.js')).historyCommand],
  ['standings', async () => (await import('./commands/standings.js')).standingsCommand],
  ['pack', async () => (await import('./commands/pack.js')).packCommand],
  ['view', async () => (await import('./commands/view.js')).viewCommand],
  ['checker', async () => (await import('./commands/checker.js')).checkerCommand],
  ['export', async () => (await import('./commands/export.js')).exportCommand],
]);

export function main(): Promise<void> {
  return dispatch(COMMANDS);
}
