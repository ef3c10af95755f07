#!/usr/bin/env node
module.require('./start.cjs')('main.cjs');
