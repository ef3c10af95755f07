// An esbuild plugin that keeps costly modules out of the commands' start-up.

const YARGS_SHIM = /[\\/]yargs[\\/]lib[\\/]platform-shims[\\/]/;

/** Each stand-in replaces an import in the files that match `importer`, and loads the real module only if it is needed. */
const STAND_INS = {
  // Only help text needs it, and it sets up Intl.Segmenter.
  cliui: { importer: YARGS_SHIM, source: `export default (options) => require('cliui').default(options);` },
  // It loads Node's streams.
  assert: {
    importer: YARGS_SHIM,
    source: `export const strictEqual = (a, b) => a === b || require('assert').strictEqual(a, b);
      export const notStrictEqual = (a, b) => a !== b || require('assert').notStrictEqual(a, b);`,
  },
  // It loads the ES module loader, for a yargs feature that we do not use.
  'node:module': {
    importer: /[\\/]yargs(-parser)?[\\/]/,
    source: `export const createRequire = (from) => (name) => require('node:module').createRequire(from)(name);`,
  },
  // yargs would search the disk for a package.json, to guess a version that we give it.
  'escalade/sync': { importer: YARGS_SHIM, source: 'export default () => { throw new Error("not searched"); };' },
  // yargs would search the disk for translations, which are not bundled. Its keys are the English texts.
  y18n: {
    importer: YARGS_SHIM,
    source: `import { format } from 'util';
      export default () => ({
        __: format,
        __n: (one, many, count, ...values) => format(count === 1 ? one : many, ...values),
        setLocale() {},
      });`,
  },
  // It checks the types of our calls to yargs on every run, which tsc has done.
  './argsert.js': { importer: /[\\/]yargs[\\/]/, source: 'export function argsert() {}' },
  // It compiles a large emoji pattern, which plain text does not need.
  'string-width': {
    importer: /./,
    source: `module.exports = (text) => {
      if (/^[ -~\\xb0]*$/.test(text)) return text.length;
      const loaded = require('string-width');
      return (loaded.default ?? loaded)(text);
    };`,
  },
  // It loads node:tty, and src/cli/console.ts decides on colour anyway.
  '#supports-color': { importer: /[\\/]chalk[\\/]/, source: 'export default { stdout: false, stderr: false };' },
};

export const lazyLoading = {
  name: 'lazy-loading',
  setup(bundler) {
    const filter = new RegExp(`^(?:${Object.keys(STAND_INS).join('|')})$`);
    bundler.onResolve({ filter, namespace: 'file' }, ({ path, importer, resolveDir }) => {
      if (!STAND_INS[path].importer.test(importer)) return undefined;
      // Importers may need different versions, so each folder gets its own stand-in.
      const suffix = `?${resolveDir.split(/[\\/]/).slice(-2).join('/')}`;
      return { path, suffix, namespace: 'stand-in', pluginData: resolveDir };
    });
    bundler.onLoad({ filter, namespace: 'stand-in' }, ({ path, pluginData }) => ({
      contents: STAND_INS[path].source,
      resolveDir: pluginData,
    }));
  },
};
