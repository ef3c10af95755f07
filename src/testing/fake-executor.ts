// Runs a test's program in this process. It must be Node source that ends by itself, without timers or signals.
import fs from 'node:fs';
import { describeExit } from '../process/endings.js';

class Exit {
  constructor(readonly status) {}
}

function exit(status = 0) {
  throw new Exit(status);
}

/** The program's `fs`, in which the descriptors 0, 1 and 2 stand for the files of its streams. */
function fsWith(streams) {
  return {
    ...fs,
    readFileSync: (path, ...rest) => fs.readFileSync(path === 0 ? streams[0] : path, ...rest),
    writeSync: (descriptor, data) => fs.appendFileSync(streams[descriptor], data),
  };
}

export const fakeExecutor = {
  async execute({ command, streams }) {
    const [node, , source, , ...args] = command;
    for (const path of streams.slice(1)) fs.writeFileSync(path, '');
    let status = 0;
    try {
      new Function('require', 'process', source)(() => fsWith(streams), { argv: [node, ...args], exit });
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
      status = error.status;
    }
    return { ...describeExit([status, null], { caveat: '' }), seconds: 0.01 };
  },
  close() {},
};
