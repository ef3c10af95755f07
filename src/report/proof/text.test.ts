// The wording of each kind of step. The steps are made up, since the wording does not depend on their being true.
import { expect, test } from 'vitest';
import { statement } from '../../solve/proof/clause-certificate.js';
import { Sentences } from './sentences.js';
import { renderArgument } from './text.js';

const ABOUT = { name: 'a.in', optimal: false };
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
const sentenceFor = (step, limit = 90) => new Sentences(POINTS, limit).of(step);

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
  const steps = [lemmaThat(-joined(1, 2))];
  const text = renderArgument(POINTS, { limit: 0, steps }, ABOUT, 52);
  expect(text.slice(text.indexOf('1. Suppose')).split('\n').slice(0, -2)).toEqual([
    '1. Suppose that 1 is joined to 2.',
    '   - Every wide angle at 2 uses 3. But the angle',
    '     1-2-3 is only 71.6°.',
    '   That is impossible. So 1 is not joined to 2.',
  ]);
});

test('a lemma has a line for each conclusion, and for a supposition only if that is the contradiction', () => {
  const inferences = [
    inference({ kind: 'supposition' }, [end(4)], [], end(4)),
    inference(NEEDS, [joined(2, 1)], [], joined(2, 1)),
    inference({ kind: 'supposition' }, [joined(2, 3)], [SHARP]),
  ];
  const steps = [{ kind: 'lemma', clause: [-joined(2, 3)], inferences }];
  expect(renderArgument(POINTS, { limit: 0, steps }, ABOUT).match(/(?<=^ {3}- ).*/gm)).toEqual([
    'Every wide angle at 2 uses 1, so 2 is joined to 1.',
    'We supposed that 2 is joined to 3. But the angle 1-2-3 is only 71.6°.',
  ]);
});

test('"the same goes for" joins only steps that have the same reason', () => {
  const steps = [inference(NEEDS, [end(2)], [], end(2)), inference(PARTNER, [end(2)], [], end(2))];
  expect(renderArgument(POINTS, { limit: 0, steps }, ABOUT)).toContain('so 2 is an end.\n2. At 2, an edge from 1');
});

test('a long proof shows only its forced steps, and names the checkpoints of the rest', () => {
  const steps = [
    inference(NEEDS, [end(2)], [], end(2)),
    lemmaThat(end(4), -end(5)),
    inference({ kind: 'lemma', inferences: [] }, [end(2)], []),
  ];
  const text = renderArgument(POINTS, { limit: 0, steps }, ABOUT, 1000);
  expect(text.split('\n').slice(2, -1)).toEqual([
    '1. No two checkpoints make a wide angle at 2, so 2 is an end.',
    expect.stringMatching(/about the turns at 2\. The .cnf file/),
  ]);
});
