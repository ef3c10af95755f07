// Kattis and ICPC packages: `validator input answer feedback_dir [flags] < output`.
import { join } from 'node:path';
import { STANDARD_INPUT } from '../files/read.js';
import { formatValue, judge, type Reply, type Settings } from './verdict.js';

const STATUS = { full: 42, partial: 42, wrong: 43, malformed: 43, failure: 1 };

export function kattis(args: readonly string[], settings: Settings): Reply {
  if (args.length < 3)
    return { status: STATUS.failure, stderr: 'usage: validator INPUT ANSWER FEEDBACK_DIR < OUTPUT\n' };
  const { kind, value, message } = judge(args[0], STANDARD_INPUT, settings);
  const line = `${message}\n`;
  const feedback = {
    // A score beside a rejection is a judge error.
    'score.txt': STATUS[kind] === STATUS.full ? `${formatValue(value, 17)}\n` : null,
    'judgemessage.txt': line,
    'teammessage.txt': kind === 'failure' ? null : line,
  };
  const files = Object.entries(feedback).map(([name, text]) => ({ path: join(args[2], name), text }));
  return { status: STATUS[kind], files, stderr: kind === 'failure' ? line : undefined };
}
