// Pairs the inputs of a folder with the outputs in a folder or zip.
import { basename, join, posix } from 'node:path';
import { toBuffer } from '../format/decode.js';
import { AerobaticsError } from '../format/errors.js';
import { listed } from '../format/text.js';
import type { Output } from '../grade/case.js';
import { isSameFile, listFiles } from './folder.js';
import { compareNames, isOutputName, isPlainTextName, isZipName, outputNameFor, outputNamesFor } from './names.js';
import { readOutputFile, statOrNull } from './read.js';

export interface PairedOutputs {
  outputFor(inputName: string): Output;
  /** Files that claim one row, and outputs that pair with nothing. */
  warnings: string[];
  /** Why the zip as a whole is refused. Every output is then invalid. */
  refusal: string | null;
}

interface Candidate {
  /** Within the folder or zip. */
  path: string;
  read(): Output;
}

/** Files of an input's own name are unpacked to be compared with it, so a zip full of them must not count. */
const MAX_COMPARED = 4;

function folderCandidates(folder: string): Candidate[] {
  return listFiles(folder).map((path) => ({ path, read: () => readOutputFile(join(folder, path), path) }));
}

/** The shallowest first. */
async function zipCandidates(zip: string): Promise<Candidate[] | { reason: string }> {
  const { readZip, unpack } = await import('./zip.js');
  const entries = readZip(zip);
  if ('reason' in entries) return entries;
  const depth = (path: string) => path.split('/').length;
  return entries
    .sort((a, b) => depth(a.path) - depth(b.path) || compareNames(a.path, b.path))
    .map((entry) => ({ path: entry.path, read: () => unpack(entry) }));
}

/** macOS stores accented names decomposed. */
function nameKey(path: string): string {
  return posix.basename(path).toLowerCase().normalize();
}

function outputKeysFor(inputName: string): string[] {
  return outputNamesFor(inputName).map(nameKey);
}

/** The input itself, or a copy of it, is no claim on its row. */
function isCopyOf(inputPath: string, candidate: Candidate): boolean {
  const [input, output] = [readOutputFile(inputPath, ''), candidate.read()];
  return 'data' in input && 'data' in output && toBuffer(input.data).equals(toBuffer(output.data));
}

function pair(inputFolder: string, inputNames: readonly string[], source: string, candidates: Candidate[]) {
  const byName = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const key = nameKey(candidate.path);
    if (!byName.get(key)?.push(candidate)) byName.set(key, [candidate]);
  }
  const isOneFolder = isSameFile(inputFolder, source);
  const chosen = new Map<string, Candidate>();
  const warnings: string[] = [];
  for (const inputName of inputNames) {
    const outputName = outputNameFor(inputName);
    const usual = outputKeysFor(inputName).flatMap((key) => byName.get(key) ?? []);
    const sameName = isOneFolder ? [] : (byName.get(nameKey(inputName)) ?? []);
    const claims = [
      ...usual.filter(({ path }) => path === outputName),
      ...usual.filter(({ path }) => path !== outputName),
      ...sameName.slice(0, MAX_COMPARED).filter((candidate) => !isCopyOf(join(inputFolder, inputName), candidate)),
    ];
    if (claims.length > 0) chosen.set(inputName, claims[0]);
    if (claims.length > 1) {
      const paths = listed(claims.map(({ path }) => path));
      warnings.push(`${paths} claim the row of ${inputName}; only ${claims[0].path} is graded`);
    }
  }

  const known = new Set(inputNames.flatMap((name) => [nameKey(name), ...outputKeysFor(name)]));
  const hasEmptyRow = chosen.size < inputNames.length;
  for (const { path } of candidates.filter(({ path }) => !known.has(nameKey(path)))) {
    const name = posix.basename(path);
    const namesake = join(inputFolder, name);
    if (isPlainTextName(name) && !isOneFolder && statOrNull(namesake)?.isFile()) {
      warnings.push(`${path} in ${source} pairs with no input: ${namesake} does not start with "N Z0"`);
    } else if (isOutputName(name) || (hasEmptyRow && isPlainTextName(name))) {
      // A file of any other name matters only when it may be the one that is missing.
      warnings.push(`${path} in ${source} pairs with no input`);
    }
  }
  return { chosen, warnings };
}

/** `source` is a folder or a zip. Outputs are read only when asked for. */
export async function pairOutputs(
  inputFolder: string,
  inputNames: readonly string[],
  source: string,
): Promise<PairedOutputs> {
  const stats = statOrNull(source);
  if (stats === null) throw new AerobaticsError(`cannot read the outputs ${source}: no such folder or zip`);
  const candidates = stats.isDirectory() ? folderCandidates(source) : await zipCandidates(source);

  if ('reason' in candidates) {
    if (!isZipName(source)) {
      throw new AerobaticsError(`${source}: ${candidates.reason}; a folder of inputs needs a folder or zip of outputs`);
    }
    const refused: Output = { name: basename(source), status: 'invalid', reason: candidates.reason };
    return { outputFor: () => refused, warnings: [], refusal: candidates.reason };
  }

  const { chosen, warnings } = pair(inputFolder, inputNames, source, candidates);
  const outputFor = (inputName: string): Output =>
    chosen.get(inputName)?.read() ?? {
      name: outputNameFor(inputName),
      status: 'missing',
      reason: `no such file in ${source === '.' ? 'this folder' : source}`,
    };
  return { outputFor, warnings, refusal: null };
}
