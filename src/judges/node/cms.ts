// CMS: `checker input answer output`, with the fraction on standard output and a message on standard error.
import type { Settings } from '../settings.js';
import { failure, formatValue, judge, type CheckerReply } from './verdict.js';

export function cms(args: readonly string[], settings: Settings): CheckerReply {
  const { kind, fraction, message } =
    args.length < 3 ? failure('usage: checker INPUT ANSWER OUTPUT') : judge(args[0], args[2], settings);
  const stderr = `${message}\n`;
  return kind === 'failure' ? { status: 1, stderr } : { status: 0, stdout: `${formatValue(fraction, 17)}\n`, stderr };
}
