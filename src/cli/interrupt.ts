import { isTerminal } from './output/console.js';

/** Turns Ctrl-C and the like into a request to stop, so that a command can save what it has. */
export function stopOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  // Not `once`: npm and npx pass a Ctrl-C on, so it can arrive twice.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGQUIT']) process.on(name, () => controller.abort());
  // Under nohup we must ignore SIGHUP, but Node resets that setting as it starts. We can still recognise nohup, since
  // it takes both streams off the terminal.
  const needsTerminal = isTerminal('stdout') || isTerminal('stderr');
  process.on('SIGHUP', () => {
    if (needsTerminal) controller.abort();
  });
  // Writing to a terminal that has gone must not end the process before it has saved.
  for (const stream of needsTerminal ? [process.stdout, process.stderr] : []) stream.on('error', () => {});
  return controller.signal;
}
