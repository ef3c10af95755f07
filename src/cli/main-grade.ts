// The entry point of `grade`. It has its own bundle, half the size of the other, since merely reading the whole bundle
// would take a sixth of its time.
import { dispatch } from './arguments/dispatch.js';
import { gradeCommand } from './commands/grade.js';
import { processIo } from './io.js';

export function main(argv: readonly string[], io = processIo()): Promise<number> {
  return dispatch(new Map([['grade', () => Promise.resolve(gradeCommand)]]), argv, io, 'grade');
}
