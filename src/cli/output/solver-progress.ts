import type { InputCase } from '../../grade/input-case.js';
import { solverProgress } from '../../report/terminal/solve.js';
import type { Solution, SolveOptions } from '../../solve/options.js';
import type { BestFile } from '../../workflows/best/best-file.js';
import { solveCase, solveInto } from '../../workflows/solve/solve-case.js';
import type { Solved } from '../../workflows/solve/solve-case.js';
import { withProgress } from './progress.js';

/** One line for each case that is being solved. */
const lines = new Set<() => string>();
/** Cases side by side share one display. It belongs to the first, and when that ends, to the next that starts. */
let isDisplayTaken = false;

async function showWhile(work: () => Promise<Solved>): Promise<Solved> {
  if (isDisplayTaken) return work();
  isDisplayTaken = true;
  try {
    return await withProgress(() => [...lines].map((line) => line()), work);
  } finally {
    isDisplayTaken = false;
  }
}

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
  const line = () => solverProgress(input.name, input.instance.z0, (performance.now() - startedAt) / 1000, best);
  lines.add(line);
  try {
    return await showWhile(() => (file ? solveInto(file, options) : solveCase(input, options)));
  } finally {
    lines.delete(line);
  }
}
