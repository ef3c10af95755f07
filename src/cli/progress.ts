import { printable } from '../format/text.js';
import { isTerminal } from './console.js';

const REDRAW_MILLISECONDS = 100;

/** While `work` runs, keeps the lines that `describe` gives up to date on standard error, if that is a terminal. */
export async function withProgress<T>(describe: () => readonly string[], work: () => Promise<T>): Promise<T> {
  if (!isTerminal('stderr') || process.env.TERM === 'dumb') return work();
  const { createLogUpdate } = await import('log-update');
  const draw = createLogUpdate(process.stderr, { showCursor: true });
  const timer = setInterval(() => draw(describe().map(printable).join('\n')), REDRAW_MILLISECONDS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    draw.clear();
  }
}
