// The entry point of the small bundle that does nothing but grade.
import { gradeCommand } from './commands/grade.js';
import { runSingle } from './main.js';

export function main(scriptName: string, args: readonly string[]): Promise<void> {
  return runSingle(scriptName, gradeCommand, args);
}
