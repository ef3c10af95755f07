// The repository's test data, and scratch folders.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');

export const testdata = (...parts) => join(ROOT, 'testdata', ...parts);

/** A folder that holds `files` (path → contents; null leaves one out) until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'aerobatics-'));
  // On Windows, a folder cannot be removed while a process that the test has left behind is looking into it.
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [path, contents] of Object.entries(files)) {
    if (contents === null) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** Makes the paths in a text relative to the folder, and gives them forward slashes. */
export const seenFrom = (folder, text) => text.replaceAll(folder + sep, '').replaceAll(sep, '/');

export const readText = (...path) => readFileSync(join(...path), 'utf8');

/** A zip of `files`, as `folderWith` takes them. */
export function zipOf(files, options) {
  const entries = Object.entries(files).filter(([, contents]) => contents !== null);
  return Buffer.from(
    zipSync(Object.fromEntries(entries.map(([name, contents]) => [name, Buffer.from(contents)])), options),
  );
}

export function textsInZip(...path) {
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(join(...path)))).map(([name, data]) => [name, strFromU8(data)]),
  );
}

/** Puts `prefix` before each file's path. */
export const within = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [prefix + name, data]));

/** A result as JSON would give it, with `change` applied to each of its strings. */
export function mapStrings(result, change) {
  return JSON.parse(JSON.stringify(result, (_, value) => (typeof value === 'string' ? change(value) : value)));
}
