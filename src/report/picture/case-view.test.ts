import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { gradeCase, gradeRoute } from '../../grade/case.js';
import { readInputCase } from '../../grade/input-case.js';
import { instances } from '../../testing/arbitraries.js';
import { lines, SAMPLE_INPUT, upTo } from '../../testing/cases.js';
import { testdata } from '../../testing/files.js';
import { withOutput } from '../../workflows/view/viewed-case.js';
import { viewOf } from './case-view.js';
import { legendOf } from './legend.js';
import { renderSvg } from './svg.js';

test("the histogram holds every angle on its side of Z0, and the sharpest turn is the grader's", () => {
  fc.assert(
    fc.property(instances({ reach: 3 }), fc.constantFrom(1, 45, 90, 135, 179), ({ points }, z0) => {
      const instance = { z0, points };
      const grading = gradeRoute({ name: 'a', instance, warnings: [] }, upTo(points.length));
      const { histogram, severities, scale, sharpest, route } = viewOf({
        input: { name: 'a', instance },
        grading,
      }).flight;
      const under = severities.filter((severity) => severity !== null);
      const total = (bins) => bins.reduce((sum, { count }) => sum + count, 0);
      expect(total(histogram)).toBe(points.length - 2);
      expect([total(histogram.filter(({ to }) => to <= z0)), total(scale)]).toEqual([under.length, under.length]);
      expect(histogram.find(({ severity }) => severity === null).from).toBe(z0);
      expect(severities[sharpest[0]]).toBe(under.length > 0 ? 3 : null);
      expect(route[sharpest[0]]).toBe(grading.result.worstCheckpoint);
      expect(under.length === 0).toBe(grading.result.status === 'full');
    }),
  );
});

test.each([
  ['duplicate.txt', { route: [5, 3, 1, 7, 3, 4, 2], repeated: [3], missing: [6] }],
  ['too-few.txt', { route: [5, 3, 1, 7, 6, 4], repeated: [], missing: [2] }],
  ['commas.txt', { route: [5, 3, 1, 7, 6, 4, 2], repeated: [], missing: [] }],
  ['binary.txt', null],
])('%s is drawn as far as it can be read', (name, broken) => {
  const [input, output] = [readInputCase(SAMPLE_INPUT, 'a'), { name, data: readFileSync(testdata('wrong', name)) }];
  expect(viewOf({ input, output, grading: gradeCase(input, output) }).broken).toEqual(broken);
});

const tangles = upTo(40).map((seed) => {
  const instance = generate({ n: 30, z0: 156, seed, shape: 'clusters' });
  return viewOf(withOutput(readInputCase(instance, 'a.in'), { name: 'a.out', data: lines(upTo(30)) }, 'default'));
});

test('each band of the legend counts the angles between the figures that it shows', () => {
  for (const view of tangles) {
    const angles = view.flight.angles.slice(1, -1).map(parseFloat);
    for (const { text } of legendOf(view)[1].slice(1)) {
      const [from, to, count] = text.match(/[\d.]+/g).map(Number);
      expect(
        angles.filter((angle) => from <= angle && angle < to),
        text,
      ).toHaveLength(count);
    }
  }
});

test('the labels of the ends keep off the ringed turns', () => {
  for (const view of tangles) {
    const [picture] = renderSvg(view, '').match(/<g class="(roomy|crowded)[^]*?<\/g>/);
    const places = (pattern) => [...picture.matchAll(pattern)].map(([, x, y]) => [Number(x), Number(y)]);
    const labels = places(/of-(?:start|end)" x="([\d.]+)" y="([\d.]+)"/g);
    const rings = places(/"(?:worst|sharpest)" cx="([\d.]+)" cy="([\d.]+)"/g);
    expect([labels.length, rings.length]).toEqual([2, 5]);
    for (const [x, y] of labels)
      expect(rings.filter(([cx, cy]) => Math.abs(cx - x) < 30 && Math.abs(cy - y + 5) < 18)).toEqual([]);
  }
});
