// The entry point of the standalone Node checker that `aerobatics checker` generates.
import { existsSync, unlinkSync, writeFileSync, writeSync } from 'node:fs';
import { describeError } from '../../files/disk/system-error.js';
import type { Judge, Settings } from '../settings.js';
import { cms } from './cms.js';
import { kattis } from './kattis.js';
import { testlib } from './testlib.js';
import { failure } from './verdict.js';

/** The generated checker file passes this value in; see checker-file.ts. */
declare const SETTINGS: Settings;

// Exit status 3 is testlib's FAIL. CMS and Kattis also treat it as a failure of the checker.
const FAILURE_STATUS = 3;
/** Every judge that is not listed here uses the testlib protocol. */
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
