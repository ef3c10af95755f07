// The entry point of a written checker.
import { existsSync, unlinkSync, writeFileSync, writeSync } from 'node:fs';
import { describeError } from '../../files/disk/system-error.js';
import type { Judge, Settings } from '../settings.js';
import { cms } from './cms.js';
import { kattis } from './kattis.js';
import { testlib } from './testlib.js';
import { failure } from './verdict.js';

/** Set at the top of the written file. */
declare const SETTINGS: Settings;

// This exit status is testlib's FAIL. CMS and Kattis take it for a failure too.
const FAILURE_STATUS = 3;
/** All other judges follow testlib. */
const OWN_PROTOCOLS: Partial<Record<Judge, typeof testlib>> = { cms, kattis };

try {
  const protocol = OWN_PROTOCOLS[SETTINGS.judge] ?? testlib;
  const reply = protocol(process.argv.slice(2), SETTINGS);
  for (const { path, text } of reply.files ?? []) {
    if (text !== null) writeFileSync(path, text);
    else if (existsSync(path)) unlinkSync(path);
  }
  if (reply.stdout) writeFileSync(1, reply.stdout);
  if (reply.stderr) writeFileSync(2, reply.stderr);
  process.exitCode = reply.status;
} catch (error) {
  process.exitCode = FAILURE_STATUS;
  writeSync(2, `FAIL ${failure(`cannot write the result: ${describeError(error)}`).message}\n`);
}
