// testlib: `check input output answer [report [-appes]]`, with `--testset X` and `--group X` anywhere.
import { escapeMarkup } from '../report/markup.js';
import { failure, formatValue, judge, type Reply, type Settings, type Verdict } from './verdict.js';

const OUTCOMES = {
  full: { status: 0, prefix: 'ok', xml: 'accepted' },
  wrong: { status: 1, prefix: 'wrong answer', xml: 'wrong-answer' },
  malformed: { status: 2, prefix: 'wrong output format', xml: 'presentation-error' },
  failure: { status: 3, prefix: 'FAIL', xml: 'fail' },
  partial: { status: 7, prefix: 'points', xml: 'points' },
};
const DECIMALS = 10;

function positionals(args: readonly string[]): string[] {
  const found: string[] = [];
  for (let index = 0; index < args.length; index++) {
    if (args[index] === '--testset' || args[index] === '--group') index++;
    else found.push(args[index]);
  }
  return found;
}

function testlibReply({ kind, value, message }: Verdict, reportPath?: string, isXml = false): Reply {
  const { status, prefix, xml } = OUTCOMES[kind];
  const points = formatValue(value, DECIMALS);
  const text = kind === 'partial' ? `${points} ${message}` : message;
  const attributes = `outcome = "${xml}"${kind === 'partial' ? ` points = "${points}"` : ''}`;
  const report = isXml
    ? `<?xml version="1.0" encoding="windows-1251"?><result ${attributes}>${escapeMarkup(text)}</result>\n`
    : text;
  return {
    status,
    stderr: `${prefix} ${text}\n`,
    files: reportPath === undefined ? [] : [{ path: reportPath, text: report }],
  };
}

export function testlib(args: readonly string[], settings: Settings): Reply {
  const [input, output, answer, report, format, ...surplus] = positionals(args);
  if (answer === undefined || surplus.length > 0 || ![undefined, '-appes', '-APPES'].includes(format)) {
    return testlibReply(failure('usage: check [--testset X] [--group X] INPUT OUTPUT ANSWER [REPORT [-appes]]'));
  }
  return testlibReply(judge(input, output, settings), report, format !== undefined);
}
