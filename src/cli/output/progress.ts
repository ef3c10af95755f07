import { createLogUpdate } from 'log-update';
import { printable, printableLog } from '../../common/text.js';
import type { Io } from '../io.js';

const REDRAW_MILLISECONDS = 100;

export interface Progress {
  /** Redraws the progress lines, unless they were just drawn. Synchronous work must call this, as it blocks timers. */
  tick(): void;
  /** Prints the user's program's text above the progress lines. Absent if standard error is not a terminal. */
  passOn?: (text: string) => void;
  /** Ends the last line of the program's text, if that lacks a newline. */
  endLine: () => void;
}

/** While `work` runs, shows and refreshes the lines from `describe` on standard error, if that is a terminal. */
export async function withProgress<T>(
  { stderr }: Io,
  describe: () => readonly string[],
  work: (progress: Progress) => T | Promise<T>,
): Promise<T> {
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work({ tick() {}, endLine() {} });
  const update = createLogUpdate(stderr as NodeJS.WriteStream, { showCursor: true });
  let drawnAt = performance.now();
  // Redrawing would erase an unfinished line of the user's program, such as a counter that it rewrites after a CR.
  let isLineOpen = false;
  const draw = () => {
    drawnAt = performance.now();
    if (!isLineOpen) update(describe().map(printable).join('\n'));
  };
  const passOn = (text: string) => {
    if (!isLineOpen) update.clear();
    stderr.write(printableLog(text));
    isLineOpen = !text.endsWith('\n');
  };
  const endLine = () => {
    if (isLineOpen) passOn('\n');
  };
  const timer = setInterval(draw, REDRAW_MILLISECONDS);
  try {
    return await work({
      tick() {
        if (performance.now() - drawnAt >= REDRAW_MILLISECONDS) draw();
      },
      passOn,
      endLine,
    });
  } finally {
    clearInterval(timer);
    endLine();
    update.clear();
  }
}
