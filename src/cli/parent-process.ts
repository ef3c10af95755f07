// The child's side of restart.ts.

/** This variable tells the child when its parent started, since `--time` covers the start-up of both. */
export const PARENT_START = 'AEROBATICS_PARENT_START';

/**
 * Returns when the command started, on the clock of `performance.now`. In a restarted command it also makes this
 * process end with its parent, which cannot relay SIGKILL.
 */
export function joinParent(): number {
  const parentStart = process.env[PARENT_START];
  if (parentStart === undefined || !process.channel) return 0;
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
  return Number(parentStart) - performance.timeOrigin;
}
