// Saves work in a temporary folder when it cannot be stored in the output folder.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeError } from '../files/disk/system-error.js';
import { flattened } from '../files/pairing/names.js';
import { formatOutput } from '../format/output.js';
import type { Route } from '../task/instance.js';

/** Creates a folder in `parent` that no later command cleans up. */
export const makeRescueFolder = (parent: string) => mkdtempSync(join(parent, 'aerobatics-kept-'));

/** Writes a file into a new temporary folder. Returns its path, or null if the write fails. */
function rescue(name: string, data: string): string | null {
  try {
    const path = join(makeRescueFolder(tmpdir()), name);
    writeFileSync(path, data);
    return path;
  } catch {
    return null;
  }
}

/** Saves a route after a failed write, and returns a message with its path, or else with the route itself. */
export function rescueRoute(error: unknown, inputName: string, route: Route, keep = rescue): string {
  const path = keep(`${flattened(inputName)}.route`, formatOutput(route));
  return `${describeError(error)}; the route for ${inputName} is ${path ? `in ${path}` : route.join(' ')}`;
}
