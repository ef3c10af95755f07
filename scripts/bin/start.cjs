// npm 12 links a clone's commands without running its `prepare`, so a command builds the clone if nothing has.
module.require('./check-node.cjs');

module.exports = function start(bundle) {
  if (!module.require('node:fs').existsSync(`${__dirname}/../../dist/${bundle}`)) {
    const { spawnSync } = module.require('node:child_process');
    const setup = spawnSync(process.execPath, [`${__dirname}/../setup.js`], { stdio: ['ignore', 2, 2] });
    if (setup.status !== 0) process.exit(2);
  }
  // Node has this cache from 22.8 on.
  const { enableCompileCache } = module.require('node:module');
  if (enableCompileCache) enableCompileCache();
  const { main } = module.require(`../../dist/${bundle}`);
  main(process.argv.slice(2)).then((status) => {
    if (status) process.exitCode = status;
  });
};
