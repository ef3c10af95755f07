// The protocol of Kattis and ICPC packages: `validator input answer feedback_dir [flags] < output`.
import { join } from 'node:path';
import { STANDARD_INPUT } from '../../files/disk/read.js';
import type { Settings } from '../settings.js';
import { formatValue, judge, valueOf, type CheckerReply } from './verdict.js';

const STATUS = { full: 42, partial: 42, wrong: 43, malformed: 43, failure: 1 };

export function kattis(args: readonly string[], settings: Settings): CheckerReply {
  if (args.length < 3) {
    return { status: STATUS.failure, stderr: 'usage: validator INPUT ANSWER FEEDBACK_DIR < OUTPUT\n' };
  }
  const verdict = judge(args[0], STANDARD_INPUT, settings);
  const { kind, message } = verdict;
  const hasScore = STATUS[kind] === STATUS.full && (settings.reportsPoints || !settings.isPassFail);
  const line = `${message}\n`;
  const feedback = {
    // Kattis reports a judge error if score.txt exists for a rejected output or in a pass/fail problem.
    'score.txt': hasScore ? `${formatValue(valueOf(verdict, settings), 17)}\n` : null,
    'judgemessage.txt': line,
    'teammessage.txt': kind === 'failure' ? null : line,
  };
  const files = Object.entries(feedback).map(([name, text]) => ({ path: join(args[2], name), text }));
  return { status: STATUS[kind], files, stderr: kind === 'failure' ? line : undefined };
}
