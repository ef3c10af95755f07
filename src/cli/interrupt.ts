/** Turns Ctrl-C and the like into a request to stop, so that a command can save what it has. */
export function stopOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  // Not `once`: npm and npx pass a Ctrl-C on, so it can arrive twice.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}
