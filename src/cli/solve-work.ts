// What `solve` does, loaded only when it runs.
import { readInputFile, STANDARD_INPUT } from '../files/read.js';
import { refuseToReplace } from '../files/write.js';
import { formatOutput } from '../format/output.js';
import { gradeRoute } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Grading } from '../grade/result.js';
import { singleCase, summarize } from '../grade/set.js';
import { renderJson } from '../report/json.js';
import { renderCase } from '../report/terminal/case.js';
import { SOLVED_COLUMNS, solvedFields, solverProgress, type SolvedCase } from '../report/terminal/solve.js';
import { renderSet } from '../report/terminal/table.js';
import { solve, type Solution, type SolveOptions } from '../solve/solve.js';
import { BestFile, bestFilesFor } from '../workflows/keep-best.js';
import { solveInto } from '../workflows/solve-into.js';
import { inform, paint, print, printAside, printWarnings } from './console.js';
import { exitStatusOf } from './exit-status.js';
import { stopOnInterrupt } from './interrupt.js';
import { withProgress } from './progress.js';

type Solved = Grading & { result: SolvedCase };

/** What saving and leaving take. */
const CLOSING_SECONDS = 0.05;

/** A single case's time limit covers the whole process, as a judge would count it. */
function lessStartUp(options: SolveOptions): SolveOptions {
  const { time } = options;
  return time === undefined ? options : { ...options, time: Math.max(0, time - process.uptime() - CLOSING_SECONDS) };
}

function showingProgress<T>(input: InputCase, work: (onProgress: (best: Solution) => void) => Promise<T>): Promise<T> {
  const startedAt = performance.now();
  let best: Solution | undefined;
  const describe = () => [solverProgress(input.name, input.instance.z0, (performance.now() - startedAt) / 1000, best)];
  return withProgress(describe, () => work((news) => (best = news)));
}

/** The file may hold another process's better route by now, so `optimal` is decided afresh. */
function solved(grading: Grading, { upperBound, seconds }: Solution): Solved {
  const optimal = grading.result.z !== null && grading.result.z >= upperBound;
  return { ...grading, result: { ...grading.result, upperBound, optimal, seconds } };
}

async function improve(file: BestFile, options: SolveOptions): Promise<Solved> {
  const { solution, copies } = await showingProgress(file.input, (onProgress) =>
    solveInto(file, { ...options, onProgress }),
  );
  for (const copy of copies) inform(`The earlier ${file.path} is kept as ${copy}`);
  return solved(file.grade(), solution);
}

/** Call it before `stopOnInterrupt`, or Ctrl-C could not end a wait for standard input. */
function readInput(path: string): InputCase {
  return readInputFile(path === '-' ? STANDARD_INPUT : path);
}

export async function solveToStandardOutput(inputPath: string, options: SolveOptions): Promise<number> {
  const input = readInput(inputPath);
  const signal = stopOnInterrupt();
  const solution = await showingProgress(input, (onProgress) =>
    solve(input.instance, { ...lessStartUp(options), signal, onProgress }),
  );
  const grading = solved(gradeRoute(input, solution.route), solution);
  print(formatOutput(solution.route));
  printWarnings(singleCase(grading.result));
  printAside((paintAside) => renderCase(grading, paintAside, solvedFields(grading.result)));
  return exitStatusOf([grading.result], signal);
}

export async function solveToFile(
  inputPath: string,
  out: string,
  options: SolveOptions,
  isJson: boolean,
): Promise<number> {
  const input = readInput(inputPath);
  refuseToReplace(inputPath, out);
  const signal = stopOnInterrupt();
  const grading = await improve(new BestFile(out, input), { ...lessStartUp(options), signal });
  const set = singleCase(grading.result);
  printWarnings(set);
  print(isJson ? renderJson(set) : renderCase(grading, paint, solvedFields(grading.result)));
  return exitStatusOf(set.cases, signal);
}

export async function solveFolder(
  folder: string,
  out: string,
  options: SolveOptions,
  isJson: boolean,
): Promise<number> {
  const files = await bestFilesFor(folder, out);
  const signal = stopOnInterrupt();
  const cases: SolvedCase[] = [];
  for (const file of files)
    cases.push(signal.aborted ? unsolved(file) : (await improve(file, { ...options, signal })).result);
  const set = summarize(cases);
  printWarnings(set);
  print(isJson ? renderJson(set) : renderSet(set, paint, SOLVED_COLUMNS));
  return exitStatusOf(set.cases, signal);
}

/** A case that an interrupted run did not get to: the file as it stands, and the trivial bound. */
function unsolved(file: BestFile): SolvedCase {
  return { ...file.grade().result, upperBound: 180, optimal: false, seconds: 0 };
}
