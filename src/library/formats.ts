// The library's functions for parsing and formatting the task's files.
import type { FileData } from '../format/decode.js';
import type { Parsed, ReadMode } from '../format/diagnostic.js';
import * as input from '../format/input.js';
import * as output from '../format/output.js';
import type { Instance, Route } from '../task/instance.js';
import { readFileData, readInstance, readInteger, readMode, readOptions, readRouteArgument } from './arguments.js';

/** Reads an input file and checks every constraint of the task. */
export function parseInput(data: FileData, options?: { mode?: ReadMode }): Parsed<Instance> {
  return input.parseInput(readFileData(data), { mode: readMode(readOptions(options).mode) });
}

/** Reads an output file for an input of `n` points, and checks that it is a permutation. */
export function parseOutput(data: FileData, n: number, options?: { mode?: ReadMode }): Parsed<Route> {
  return output.parseOutput(readFileData(data), readInteger('n', n, 1), { mode: readMode(readOptions(options).mode) });
}

/** Returns the input as text in canonical form: single spaces, LF line endings and a final newline. */
export function formatInput(instance: Instance): string {
  return input.formatInput(readInstance(instance));
}

/** Returns the route as text in canonical form: one number on each line, LF line endings and a final newline. */
export function formatOutput(route: Route): string {
  return output.formatOutput(readRouteArgument('the route', route));
}
