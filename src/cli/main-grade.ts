// The entry point of `grade`. It has its own bundle, half the size of the other, since merely reading the whole bundle
// would take a sixth of its time.
import { dispatch } from './arguments/dispatch.js';
import { gradeCommand } from './commands/grade.js';

export function main(): Promise<void> {
  return dispatch(new Map([['grade', () => Promise.resolve(gradeCommand)]]), 'grade');
}
