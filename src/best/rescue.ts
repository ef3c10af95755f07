// A last home for work that cannot be stored where it belongs.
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

/** Keeps a route that `error` has kept from being stored, and says where it is. If no file takes it, the message has it. */
export function rescueRoute(error: unknown, inputName: string, route: Route, keep = rescue): string {
  const path = keep(`${flattened(inputName)}.route`, formatOutput(route));
  return `${describeError(error)}; the route for ${inputName} is ${path ? `in ${path}` : route.join(' ')}`;
}
