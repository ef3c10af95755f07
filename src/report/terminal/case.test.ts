import { expect, test } from 'vitest';
import { INVALID, PLAIN, resultWith, setColumns } from '../../testing/reports.js';
import { renderCase } from './case.js';

const SHARPEST = { previous: 7, next: 4, line: 5 };
const linesOf = (fields, sharpest = SHARPEST) =>
  renderCase({ result: resultWith(fields), sharpest }, PLAIN)
    .trimEnd()
    .split('\n');

test('a partial case shows how far it falls short, and where', () => {
  expect(linesOf({ z: 68.25 })).toEqual([
    'Case      a.in (no subtask, N = 7)',
    'Verdict   partial',
    'Z         68.25000°',
    'Z0        90° (21.75000° short)',
    'Sharpest  checkpoint 2, between 7 and 4 (output line 5)',
    'Score     50.0 %',
  ]);
});

test('a subtask shows its points and where its input is from, and a Z equal to Z0 has reached it', () => {
  const fields = { subtask: 1, origin: 'stand-in', status: 'full', z: 90, fraction: 1, score: 10, maxScore: 10 };
  expect(linesOf(fields)).toEqual(
    expect.arrayContaining([
      'Case      a.in (subtask 1, N = 7)',
      'Input     one of our stand-ins',
      'Z0        90° (reached)',
      'Score     10.00 / 10 (100.0 %)',
    ]),
  );
});

test('an invalid case has its reason in place of the angles, wrapped under its own start', () => {
  setColumns(40);
  expect(linesOf({ ...INVALID, message: 'a.out, line 5: checkpoint 3 is visited twice' }, null).slice(1)).toEqual([
    'Verdict   invalid',
    'Reason    a.out, line 5: checkpoint 3 is',
    '          visited twice',
    'Score     0.0 %',
  ]);
});
