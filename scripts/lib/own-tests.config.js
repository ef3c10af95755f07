// For planted faults: a folder's own tests, without its subfolders', whose searches are slow.
import config from '../../vitest.config.js';

export default (env) => ({ test: { ...config(env).test, include: ['*.test.ts'] } });
