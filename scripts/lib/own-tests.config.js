// The tests that run on each planted fault: those of one folder. Its subfolders' tests are left out, since they are slow.
import config from '../../vitest.config.js';

export default (env) => ({ test: { ...config(env).test, include: ['*.test.ts'] } });
