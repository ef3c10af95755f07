// The CMS protocol: `checker input answer output`. The score fraction goes to stdout, and a message to stderr.
import type { Settings } from '../settings.js';
import { failure, formatValue, judge, type CheckerReply } from './verdict.js';

export function cms(args: readonly string[], settings: Settings): CheckerReply {
  const { kind, fraction, message } =
    args.length < 3 ? failure('usage: checker INPUT ANSWER OUTPUT') : judge(args[0], args[2], settings);
  const stderr = `${message}\n`;
  return kind === 'failure' ? { status: 1, stderr } : { status: 0, stdout: `${formatValue(fraction, 17)}\n`, stderr };
}
