import { delimiter, join } from 'node:path';

function pathsToTry(program: string): string[] {
  return /[\\/]/.test(program)
    ? [program]
    : (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, program));
}

/** Every path that a command may mean: its program, its arguments, and the words of a shell line or `--flag=value`. */
export function filesNamedBy(command: readonly string[]): string[] {
  const words = command.flatMap((argument) => argument.split(/[\s;&|<>()"'=]+/));
  return [...pathsToTry(command[0]), ...command, ...words].filter((path) => path !== '');
}
