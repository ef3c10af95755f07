import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gradeRoute } from '../../grade/case.js';
import { instances } from '../../testing/arbitraries.js';
import { upTo } from '../../testing/cases.js';
import { viewOf } from './case-view.js';

test("the histogram holds every angle on its side of Z0, and the sharpest turn is the grader's", () => {
  fc.assert(
    fc.property(instances({ reach: 3 }), fc.constantFrom(1, 45, 90, 135, 179), ({ points }, z0) => {
      const instance = { z0, points };
      const grading = gradeRoute({ name: 'a', instance, warnings: [] }, upTo(points.length));
      const { histogram, under, sharpest, route } = viewOf('a', instance, grading).flight;
      const total = (bins) => bins.reduce((sum, { count }) => sum + count, 0);
      expect(total(histogram.bins)).toBe(points.length - 2);
      expect(total(histogram.bins.slice(0, histogram.binsUnder))).toBe(under.length);
      expect(histogram.bins[histogram.binsUnder].from).toBe(z0);
      expect(route[sharpest[0]]).toBe(grading.result.worstCheckpoint);
      expect(under.length === 0).toBe(grading.result.status === 'full');
    }),
  );
});
