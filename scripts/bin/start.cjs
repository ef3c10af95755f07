// npm 12 links a clone's commands without running its `prepare`, so a command builds the clone if nothing has.
const { existsSync } = process.getBuiltinModule('node:fs');

module.exports = function start(shortcut) {
  if (!existsSync(`${__dirname}/../../dist/main.cjs`)) {
    const { spawnSync } = process.getBuiltinModule('node:child_process');
    if (spawnSync(process.execPath, [`${__dirname}/../setup.js`], { stdio: ['ignore', 2, 2] }).status !== 0)
      process.exit(2);
  }
  process.getBuiltinModule('node:module').enableCompileCache?.();
  module.require('../../dist/main.cjs').main(shortcut);
};
