// Programs run in sessions of their own, out of the terminal's reach, so Ctrl-Z has to be passed on to them.
import { signalTree } from './process-tree.js';

const leaders = new Set<number>();
let pausedAt: number | null = null;
let pausedFor = 0;

/** Seconds on a clock that stands still while the run is suspended. */
export function activeSeconds(): number {
  return ((pausedAt ?? performance.now()) - pausedFor) / 1000;
}

function signalAll(signal: NodeJS.Signals): void {
  for (const leader of leaders) signalTree(leader, signal);
}

function suspend(): void {
  signalAll('SIGSTOP');
  pausedAt ??= performance.now();
  process.kill(process.pid, 'SIGSTOP');
}

function resume(): void {
  if (pausedAt !== null) pausedFor += performance.now() - pausedAt;
  pausedAt = null;
  signalAll('SIGCONT');
}

/** Makes a program pause, go on and end with this process. Returns the function that lets it go. */
export function follow(leader: number): () => void {
  if (!process.listeners('SIGCONT').includes(resume)) {
    process
      .on('SIGTSTP', suspend)
      .on('SIGCONT', resume)
      .on('exit', () => signalAll('SIGKILL'));
  }
  leaders.add(leader);
  return () => leaders.delete(leader);
}
