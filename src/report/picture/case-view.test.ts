import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gradeCase, gradeRoute } from '../../grade/case.js';
import { readInputCase } from '../../grade/input-case.js';
import { instances } from '../../testing/arbitraries.js';
import { SAMPLE_INPUT, upTo } from '../../testing/cases.js';
import { testdata } from '../../testing/files.js';
import { viewOf } from './case-view.js';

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
