import type { InputCase } from '../../grade/input-case.js';
import { solverProgress } from '../../report/terminal/solve.js';
import type { Solution, SolveOptions } from '../../solve/options.js';
import type { BestFile } from '../../workflows/best/best-file.js';
import { solveCase, solveInto, type Solved } from '../../workflows/solve/solve-case.js';
import { withProgress } from './progress.js';

/** One line for each case that is being solved. */
const lines = new Set<() => string>();
/** Cases side by side share one display, which lasts until the last of them ends. */
let display: { close: () => void; closed: Promise<void> } | null = null;

async function showWhile(line: () => string, work: () => Promise<Solved>): Promise<Solved> {
  lines.add(line);
  if (display === null) {
    let close = () => {};
    const open = new Promise<void>((resolve) => {
      close = resolve;
    });
    display = {
      close,
      closed: withProgress(
        () => [...lines].map((one) => one()),
        () => open,
      ),
    };
  }
  const { close, closed } = display;
  try {
    return await work();
  } finally {
    lines.delete(line);
    if (lines.size === 0) {
      display = null;
      close();
      await closed;
    }
  }
}

/** Improves the file, if there is one. */
export function solveShowingProgress(input: InputCase, file: BestFile | null, given: SolveOptions): Promise<Solved> {
  const startedAt = performance.now();
  let best: Solution | undefined;
  const onProgress = (news: Solution) => {
    best = news;
  };
  const options = { ...given, onProgress };
  const line = () => solverProgress(input.name, input.instance.z0, (performance.now() - startedAt) / 1000, best);
  return showWhile(line, () => (file ? solveInto(file, options) : solveCase(input, options)));
}
