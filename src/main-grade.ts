// The entry point of `grade`. It has its own bundle, half the size of the other, since merely reading the whole bundle
// would take a sixth of its time.
import { dispatch } from './cli/arguments/dispatch.js';
import { gradeCommand } from './commands/grade/command.js';
import { processIo } from './cli/io.js';

export function main(argv: readonly string[], io = processIo()): Promise<number> {
  return dispatch(new Map([['grade', () => Promise.resolve(gradeCommand)]]), argv, io, 'grade');
}
