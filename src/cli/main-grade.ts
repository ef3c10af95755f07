// The entry point of `grade`. It has a bundle of its own, half the size, since just reading the whole one takes a sixth of its time.
import { dispatch } from './arguments/dispatch.js';
import { gradeCommand } from './commands/grade.js';

export function main(): Promise<void> {
  return dispatch(new Map([['grade', () => Promise.resolve(gradeCommand)]]), 'grade');
}
