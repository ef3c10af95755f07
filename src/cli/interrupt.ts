import type { Io } from './io.js';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGQUIT', 'SIGHUP'] as const;

/** Turns Ctrl-C and the like into a request to stop, so that a command can save what it has. */
export class Interrupts {
  private readonly controller = new AbortController();
  private readonly listeners = new Map<NodeJS.Signals, () => void>();
  readonly signal: AbortSignal = this.controller.signal;

  constructor(private readonly io: Io) {}

  /** Until this is called, Ctrl-C ends the process, which may be waiting for standard input. */
  catch(): AbortSignal {
    const stop = () => this.controller.abort();
    for (const name of STOP_SIGNALS) this.listeners.set(name, stop);
    // Under nohup we must ignore SIGHUP, but Node resets that setting as it starts. We can still recognise nohup, since
    // it takes both streams off the terminal.
    if (!this.io.stdout.isTTY && !this.io.stderr.isTTY) this.listeners.set('SIGHUP', () => {});
    // Not `once`: npm and npx pass a Ctrl-C on, so it can arrive twice.
    for (const [name, listener] of this.listeners) process.on(name, listener);
    return this.signal;
  }

  release(): void {
    for (const [name, listener] of this.listeners) process.off(name, listener);
  }
}
