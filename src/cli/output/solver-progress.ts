import type { InputCase } from '../../grade/input-case.js';
import { boundInDegrees, degrees } from '../../report/numbers.js';
import type { Solution, SolveOptions } from '../../solve/options.js';
import type { BestFile } from '../../best/best-file.js';
import { solveCase, solveInto, type Solved } from '../../best/solve-case.js';
import type { Io } from '../io.js';
import { withProgress } from './progress.js';

export function solverProgress(name: string, z0: number, seconds: number, best: Solution | undefined): string {
  const figures = best ? `  best ${degrees(best.z, 3)}  Z0 ${z0}°  bound ${boundInDegrees(best.upperBound, 3)}` : '';
  return `${name}  ${seconds.toFixed(1)} s${figures}`;
}

/** Shows one line for each case that is being solved. */
export class SolverDisplay {
  private readonly lines = new Set<() => string>();
  /** Cases that are solved in parallel share this display, which stays open until the last case ends. */
  private shown: { close: () => void; closed: Promise<void> } | null = null;

  constructor(private readonly io: Io) {}

  /** Solves the input. If `file` is given, better routes are saved to it. */
  solve(input: InputCase, file: BestFile | null, given: SolveOptions): Promise<Solved> {
    const startedAt = performance.now();
    let best: Solution | undefined;
    const onProgress = (news: Solution) => {
      best = news;
    };
    const options = { ...given, onProgress };
    const line = () => solverProgress(input.name, input.instance.z0, (performance.now() - startedAt) / 1000, best);
    return this.showWhile(line, () => (file ? solveInto(file, options) : solveCase(input, options)));
  }

  private open() {
    let close = () => {};
    const untilClosed = new Promise<void>((resolve) => {
      close = resolve;
    });
    const describe = () => [...this.lines].map((line) => line());
    return { close, closed: withProgress(this.io, describe, () => untilClosed) };
  }

  private async showWhile(line: () => string, work: () => Promise<Solved>): Promise<Solved> {
    this.lines.add(line);
    this.shown ??= this.open();
    const { close, closed } = this.shown;
    try {
      return await work();
    } finally {
      this.lines.delete(line);
      if (this.lines.size === 0) {
        this.shown = null;
        close();
        await closed;
      }
    }
  }
}
