// Follows the file that a program's standard error goes to, as `tail -f` does.
import { readPart, statOrNull } from '../../files/disk/read.js';

const POLL_MILLISECONDS = 50;
/** A larger piece would be too much to read, and would slow down the terminal. */
const MAX_PIECE_BYTES = 64 * 1024;

/** Calls `onText` with each new piece of the file. Returns a function that reads the file a last time, and stops. */
export function followLog(path: string, onText: (text: string) => void): () => void {
  const decoder = new TextDecoder();
  let shown = 0;
  const look = () => {
    const size = statOrNull(path)?.size ?? 0;
    const start = Math.max(shown, size - MAX_PIECE_BYTES);
    const piece = readPart(path, start, MAX_PIECE_BYTES);
    if (!piece?.length) return;
    if (start > shown) onText(`\n[${start - shown} bytes left out]\n`);
    shown = start + piece.length;
    onText(decoder.decode(piece, { stream: true }));
  };
  const timer = setInterval(look, POLL_MILLISECONDS);
  return () => {
    clearInterval(timer);
    look();
  };
}
