// The wording of each kind of step. The steps are made up, since the wording does not depend on their being true.
import { expect, test } from 'vitest';
import { statement } from '../../solve/proof/clause-certificate.js';
import { Sentences } from './sentences.js';
import { renderArgument } from './text.js';

// The angle 1-2-3 is atan(3), or 71.565051…°.
const POINTS = [
  [9, 0],
  [0, 0],
  [1, 3],
  [5, 5],
  [6, 7],
  [8, 8],
].map(([x, y]) => ({ x, y }));

// These take checkpoints, which count from 1.
const joined = (a, b) => statement(POINTS.length, a - 1, b - 1);
const end = (a) => joined(a, a);
const denied = (literal) => ({ kind: 'denied', literal, because: [-literal] });
const busy = (at, ...others) => ({ kind: 'three edges', at: at - 1, because: others.map((w) => joined(at, w)) });

const NEEDS = { kind: 'needs', v: 1 };
const PARTNER = { kind: 'partner', v: 1, w: 0 };
const SHARP = { kind: 'sharp turn', from: 0, at: 1, to: 2, literal: joined(2, 3) };
const inference = (source, clause, objections, conclusion = null) => ({
  kind: 'inference',
  source,
  clause,
  objections,
  conclusion,
});
const sentenceFor = (step, limit = 90) => new Sentences(POINTS, limit, () => '7').of(step);

test.each([
  [
    'Every wide angle at 2 uses 1, 4 or 5. But 2 is not joined to 4 or 5 and 2 is not an end, so 2 is joined to 1.',
    inference(
      NEEDS,
      [end(2), joined(2, 5), joined(2, 1), joined(2, 4)],
      [denied(end(2)), denied(joined(2, 5)), denied(joined(2, 4))],
      joined(2, 1),
    ),
  ],
  [
    'At 2, an edge from 1 makes no wide angle with any checkpoint, so 2 is an end.',
    inference(PARTNER, [-joined(2, 1), end(2)], [denied(-joined(2, 1))], end(2)),
  ],
  [
    'At 2, an edge from 1 makes a wide angle only with 4 or 6. But 4 has both its edges (to 3 and 5), so 2 is not joined to 1.',
    inference(PARTNER, [-joined(2, 1), joined(2, 4), joined(2, 6)], [busy(4, 5, 3)], -joined(2, 1)),
  ],
  [
    'Some edge must lead from 1 or 2 to another checkpoint. But 1 is not joined to 4 and the angle 1-2-3 is only 71.6°.',
    inference({ kind: 'exit', members: [{ v: 1 }, { v: 0 }] }, [], [denied(joined(1, 4)), SHARP]),
  ],
  [
    'By step 7, 3 is not an end or 4 is joined to 5. But 3 is an end, so 4 is joined to 5.',
    inference({ kind: 'lemma' }, [-end(3), joined(4, 5)], [denied(-end(3))], joined(4, 5)),
  ],
  [
    'We supposed that 2 is joined to 3. But the angle 1-2-3 is only 71.6°.',
    inference({ kind: 'supposition' }, [joined(2, 3)], [SHARP]),
  ],
])('%s', (sentence, step) => expect(sentenceFor(step)).toBe(sentence));

test('an angle near the limit gets more decimals, so that it does not seem to pass it', () => {
  expect(sentenceFor(inference(NEEDS, [joined(2, 3)], [SHARP]), 71.57)).toContain('is only 71.565052°');
});

function lemmaThat(...clause) {
  const suppositions = clause.map((literal) => inference({ kind: 'supposition' }, [-literal], [], -literal));
  return { kind: 'lemma', clause, inferences: [...suppositions, inference(NEEDS, [joined(2, 3)], [SHARP])] };
}

test('a lemma supposes the opposite of what it shows, and its lines are wrapped under their starts', () => {
  const steps = [lemmaThat(-joined(1, 2)), lemmaThat(end(4), -end(5))];
  const text = renderArgument(POINTS, { limit: 0, steps }, 52);
  expect(text.split('\n').slice(2, -2)).toEqual([
    '1. Suppose that 1 is joined to 2.',
    '   - Every wide angle at 2 uses 3. But the angle',
    '     1-2-3 is only 71.6°.',
    '   That is impossible. So 1 is not joined to 2.',
    '2. Suppose that 4 is not an end and 5 is an end.',
    '   - Every wide angle at 2 uses 3. But the angle',
    '     1-2-3 is only 71.6°.',
    '   That is impossible. So these cannot all be true.',
  ]);
});

test('a lemma has a line for each conclusion, and for a supposition only if that is the contradiction', () => {
  const inferences = [
    inference({ kind: 'supposition' }, [end(4)], [], end(4)),
    inference(NEEDS, [joined(2, 1)], [], joined(2, 1)),
    inference({ kind: 'supposition' }, [joined(2, 3)], [SHARP]),
  ];
  const steps = [{ kind: 'lemma', clause: [-end(4), -joined(2, 3)], inferences }];
  expect(renderArgument(POINTS, { limit: 0, steps }).match(/(?<=^ {3}- ).*/gm)).toEqual([
    'Every wide angle at 2 uses 1, so 2 is joined to 1.',
    'We supposed that 2 is joined to 3. But the angle 1-2-3 is only 71.6°.',
  ]);
});

test('"the same goes for" joins only steps that have the same reason', () => {
  const steps = [inference(NEEDS, [end(2)], [], end(2)), inference(PARTNER, [end(2)], [], end(2))];
  expect(renderArgument(POINTS, { limit: 0, steps })).toContain('so 2 is an end.\n2. At 2, an edge from 1');
});
