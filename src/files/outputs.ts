// Pairs the inputs of a folder with the outputs in a folder or zip.
import { basename, join, posix } from 'node:path';
import { AerobaticsError } from '../format/errors.js';
import type { Output } from '../grade/case.js';
import { isSameFile, listFiles } from './folder.js';
import { compareNames, isOutputName, isPlainTextName, isZipName, outputNameFor, submissionNameFor } from './names.js';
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

function folderCandidates(folder: string): Candidate[] {
  return listFiles(folder).map((path) => ({ path, read: () => readOutputFile(join(folder, path), path) }));
}

async function zipCandidates(zip: string, names: ReadonlySet<string>): Promise<Candidate[] | { reason: string }> {
  const { readZip } = await import('./zip.js');
  const entries = readZip(zip, (path) => names.has(nameKey(path)));
  if ('reason' in entries) return entries;
  const depth = (path: string) => path.split('/').length;
  return entries
    .sort((a, b) => depth(a.path) - depth(b.path) || compareNames(a.path, b.path))
    .map(({ path, data, reason }) => ({
      path,
      read: () => (data ? { name: path, data } : { name: path, status: 'invalid', reason: reason ?? 'was not read' }),
    }));
}

/** macOS stores accented names decomposed. */
function nameKey(path: string): string {
  return posix.basename(path).toLowerCase().normalize();
}

function outputKeysFor(inputName: string): string[] {
  return [...new Set([outputNameFor(inputName), submissionNameFor(inputName)].map(nameKey))];
}

/** The input itself, or a copy of it, is no claim on its row. */
function isCopyOf(inputPath: string, candidate: Candidate): boolean {
  const [input, output] = [readOutputFile(inputPath, ''), candidate.read()];
  return 'data' in input && 'data' in output && Buffer.from(input.data).equals(Buffer.from(output.data));
}

function pair(inputFolder: string, inputNames: readonly string[], source: string, candidates: Candidate[]) {
  const byName = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    byName.set(nameKey(candidate.path), [...(byName.get(nameKey(candidate.path)) ?? []), candidate]);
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
      ...sameName.filter((candidate) => !isCopyOf(join(inputFolder, inputName), candidate)),
    ];
    if (claims.length > 0) chosen.set(inputName, claims[0]);
    if (claims.length > 1) {
      const paths = claims.map(({ path }) => path).join(' and ');
      warnings.push(`${paths} claim the row of ${inputName}; only ${claims[0].path} is graded`);
    }
  }

  const known = namesOfInterest(inputNames);
  const hasEmptyRow = chosen.size < inputNames.length;
  for (const { path } of candidates) {
    const name = nameKey(path);
    // A file of any other name matters only when it may be the one that is missing.
    const mayBeOutput = isOutputName(name) || (hasEmptyRow && isPlainTextName(name));
    if (mayBeOutput && !known.has(name)) warnings.push(`${path} in ${source} pairs with no input`);
  }
  return { chosen, warnings };
}

function namesOfInterest(inputNames: readonly string[]): Set<string> {
  return new Set(inputNames.flatMap((name) => [nameKey(name), ...outputKeysFor(name)]));
}

/** `source` is a folder or a zip. Outputs in a folder are read only when asked for. */
export async function pairOutputs(
  inputFolder: string,
  inputNames: readonly string[],
  source: string,
): Promise<PairedOutputs> {
  const stats = statOrNull(source);
  if (stats === null) throw new AerobaticsError(`cannot read the outputs ${source}: no such folder or zip`);
  const candidates = stats.isDirectory()
    ? folderCandidates(source)
    : await zipCandidates(source, namesOfInterest(inputNames));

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
