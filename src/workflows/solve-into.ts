import { solve, type Solution, type SolveOptions } from '../solve/solve.js';
import type { Route } from '../task/instance.js';
import type { BestFile } from './keep-best.js';

const SAVE_EVERY_MILLISECONDS = 2000;

/** Improves on the route in a file, and saves as it goes. `copies` are where the files that it replaced now are. */
export async function solveInto(
  file: BestFile,
  options: SolveOptions,
): Promise<{ solution: Solution; copies: string[] }> {
  const copies: string[] = [];
  const failure = new AbortController();
  let unsaved: Route | null = null;
  let saving = Promise.resolve();
  const save = async () => {
    const route = unsaved;
    unsaved = null;
    const copy = route && (await file.offer(route)).copy;
    if (copy) copies.push(copy);
  };
  const timer = setInterval(() => {
    // There is no use in searching on when nothing can be saved; the last save reports why.
    saving = saving.then(save).catch(() => failure.abort());
  }, SAVE_EVERY_MILLISECONDS);

  try {
    const solution = await solve(file.input.instance, {
      ...options,
      start: file.route() ?? undefined,
      signal: AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]),
      onProgress(best) {
        unsaved = best.route;
        options.onProgress?.(best);
      },
    });
    clearInterval(timer);
    await saving;
    unsaved = solution.route;
    await save();
    return { solution, copies };
  } finally {
    clearInterval(timer);
  }
}
