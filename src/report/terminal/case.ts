import type { ChalkInstance } from 'chalk';
import { printable } from '../../common/text.js';
import type { Grading } from '../../grade/result.js';
import { degrees, percentage, shortfall } from '../numbers.js';
import { ORIGIN_WORDS, scoreText } from '../wording.js';
import { paintStatus, wrap } from './layout.js';

const LABEL_WIDTH = 10;

export type Field = readonly [label: string, value: string];

/** Renders the result of one case, with a labelled line for each fact. */
export function renderCase({ result, sharpest }: Grading, paint: ChalkInstance, extra: readonly Field[] = []): string {
  const { name, subtask, n, z, z0 } = result;
  const fields: Field[] = [
    ['Case', `${printable(name)} (${subtask === null ? 'no subtask' : `subtask ${subtask}`}, N = ${n})`],
  ];
  if (result.origin) fields.push(['Input', ORIGIN_WORDS[result.origin].one]);
  fields.push(['Verdict', paintStatus(result.status, paint)]);
  if (result.message !== null) fields.push(['Reason', printable(result.message)]);
  if (z !== null && sharpest !== null) {
    const { previous, next, line } = sharpest;
    fields.push(
      ['Z', degrees(z)],
      ['Z0', `${z0}° (${z >= z0 ? 'reached' : `${shortfall(z, z0)} short`})`],
      ['Sharpest', `checkpoint ${result.worstCheckpoint}, between ${previous} and ${next} (output line ${line})`],
    );
  }
  const share = result.score === null ? '' : ` (${percentage(result.fraction)})`;
  fields.push(...extra, ['Score', paint.bold(scoreText(result)) + share]);
  return fields.map(([label, value]) => `${label.padEnd(LABEL_WIDTH)}${wrap(value, LABEL_WIDTH)}\n`).join('');
}
