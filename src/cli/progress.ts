import { printable } from '../format/text.js';
import { isTerminal } from './console.js';

const REDRAW_MILLISECONDS = 100;

export interface Progress {
  /** Draws the lines anew, unless it has just done so. Work that never waits must call it. */
  tick(): void;
}

/** While `work` runs, keeps the lines that `describe` gives up to date on standard error, if that is a terminal. */
export async function withProgress<T>(
  describe: () => readonly string[],
  work: (progress: Progress) => T | Promise<T>,
): Promise<T> {
  if (!isTerminal('stderr') || process.env.TERM === 'dumb') return work({ tick() {} });
  const { createLogUpdate } = await import('log-update');
  const update = createLogUpdate(process.stderr, { showCursor: true });
  let drawnAt = performance.now();
  const draw = () => {
    drawnAt = performance.now();
    update(describe().map(printable).join('\n'));
  };
  const timer = setInterval(draw, REDRAW_MILLISECONDS);
  try {
    return await work({
      tick() {
        if (performance.now() - drawnAt >= REDRAW_MILLISECONDS) draw();
      },
    });
  } finally {
    clearInterval(timer);
    update.clear();
  }
}
