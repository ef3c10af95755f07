import type { InputCase } from '../../grade/input-case.js';
import { solverProgress } from '../../report/terminal/solve.js';
import type { Solution, SolveOptions } from '../../solve/options.js';
import type { BestFile } from '../../workflows/best/best-file.js';
import { solveCase, solveInto } from '../../workflows/solve/solve-case.js';
import type { Solved } from '../../workflows/solve/solve-case.js';
import { withProgress } from './progress.js';

/** Improves the file, if there is one. */
export async function solveShowingProgress(
  input: InputCase,
  file: BestFile | null,
  given: SolveOptions,
): Promise<Solved> {
  const startedAt = performance.now();
  let best: Solution | undefined;
  const onProgress = (news: Solution) => {
    best = news;
  };
  const options = { ...given, onProgress };
  return withProgress(
    () => [solverProgress(input.name, input.instance.z0, (performance.now() - startedAt) / 1000, best)],
    () => (file ? solveInto(file, options) : solveCase(input, options)),
  );
}
