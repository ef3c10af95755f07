// The testlib protocol: `check input output answer [report [-appes]]`. `--testset X` and `--group X` are ignored.
import { escapeMarkup } from '../../report/markup.js';
import type { Settings } from '../settings.js';
import { failure, formatValue, judge, valueOf, type CheckerReply, type Verdict } from './verdict.js';

const OUTCOMES = {
  full: { status: 0, prefix: 'ok', xml: 'accepted' },
  wrong: { status: 1, prefix: 'wrong answer', xml: 'wrong-answer' },
  malformed: { status: 2, prefix: 'wrong output format', xml: 'presentation-error' },
  failure: { status: 3, prefix: 'FAIL', xml: 'fail' },
  partial: { status: 7, prefix: 'points', xml: 'points' },
};

function positionals(args: readonly string[]): string[] {
  const found: string[] = [];
  for (let index = 0; index < args.length; index++) {
    if (args[index] === '--testset' || args[index] === '--group') index++;
    else found.push(args[index]);
  }
  return found;
}

/** Formats the partial score that is printed after the word "points", on the scale that the judge expects. */
function partialScore(verdict: Verdict, settings: Settings): string {
  switch (settings.judge) {
    // DMOJ has two ways to call a checker. Its `testlib` bridge reads the first line, and its `coci` bridge the second.
    case 'dmoj':
      return `${Math.floor(verdict.points)}\npartial ${Math.floor(verdict.fraction * 1e15)}/${1e15}`;
    case 'loj':
      return String(Math.floor(verdict.fraction * 100));
    case 'uoj':
    case 'luogu':
      return formatValue(verdict.fraction, 2);
    default:
      return formatValue(valueOf(verdict, settings), 14);
  }
}

function testlibReply(verdict: Verdict, settings: Settings, reportPath?: string, isXml = false): CheckerReply {
  const { message } = verdict;
  const name = settings.judge;
  const kind = name === 'luogu' && verdict.kind === 'malformed' ? 'wrong' : verdict.kind;
  const { status, prefix, xml } = OUTCOMES[kind];
  const points = partialScore(verdict, settings);
  const text = kind === 'partial' ? `${points}${name === 'dmoj' ? '\n' : ' '}${message}` : message;
  // Hydro and UOJ treat a FAIL message as a wrong answer. They report a checker failure only if stderr is empty.
  const isSilent = kind === 'failure' && (name === 'hydro' || name === 'uoj');
  const attributes = `outcome = "${xml}"${kind === 'partial' ? ` points = "${points}"` : ''}`;
  const report = isXml
    ? `<?xml version="1.0" encoding="windows-1251"?><result ${attributes}>${escapeMarkup(text)}</result>\n`
    : text;
  return {
    status: name === 'uoj' && kind === 'partial' ? 0 : status,
    stdout: isSilent || name === 'dmoj' ? `${message}\n` : undefined,
    stderr: isSilent ? undefined : `${prefix} ${text}\n`,
    files: reportPath === undefined ? [] : [{ path: reportPath, text: report }],
  };
}

export function testlib(args: readonly string[], settings: Settings): CheckerReply {
  const [input, output, answer, report, format, ...surplus] = positionals(args);
  if (answer === undefined || surplus.length > 0 || ![undefined, '-appes', '-APPES'].includes(format)) {
    return testlibReply(
      failure('usage: check [--testset X] [--group X] INPUT OUTPUT ANSWER [REPORT [-appes]]'),
      settings,
    );
  }
  return testlibReply(judge(input, output, settings), settings, report, format !== undefined);
}
