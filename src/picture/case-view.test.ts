import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../generate/generate.js';
import { gradeCase, gradeRoute } from '../grade/case.js';
import { readInputCase } from '../grade/input-case.js';
import { instances } from '../testing/arbitraries.js';
import { bentLine, lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../testing/cases.js';
import { testdata } from '../testing/files.js';
import { viewFor } from '../testing/reports.js';
import { viewOf } from './case-view.js';
import { legendOf } from './legend.js';
import { renderSvg } from './svg.js';

test("the histogram holds every angle on its side of Z0, and the sharpest turn is the grader's", () => {
  fc.assert(
    fc.property(instances({ reach: 3 }), fc.constantFrom(1, 45, 90, 135, 179), ({ points }, z0) => {
      const instance = { z0, points };
      const grading = gradeRoute({ name: 'a', instance, notes: [] }, upTo(points.length));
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
  return viewFor(instance, lines(upTo(30)));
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

const legendTexts = (view) => legendOf(view).map((row) => row.map(({ text }) => text));

test("the sample's heading has its figures, and its legend the two turns under Z0", () => {
  const view = viewFor(SAMPLE_INPUT, SAMPLE_OUTPUT);
  expect(view.facts).toEqual(['N = 7', 'Z0 = 90°', 'Z = 68.198°', 'partial: 61.5 %']);
  // The turns have 68.2° and 71.6°. An eighth of the way from Z to Z0 is 70.9°, and a quarter is 73.6°.
  expect(legendTexts(view)).toEqual([
    ['start', 'end', 'direction', 'the 2 sharpest'],
    ['turns under Z0: 2', '68–71°: 1', '71–74°: 1'],
  ]);
});

test('a route a hair under Z0 gets bands with enough decimals to tell them apart', () => {
  // Z is 149.987°, so the first eighth ends at 149.988625°.
  const view = viewFor({ z0: 150, points: bentLine(4, 30.013) }, lines(upTo(4)));
  expect(legendTexts(view)[1][1]).toMatch(/^149\.98(7|69)–149\.9887°: 1$/);
});

test('a full route has no bands, and its histogram starts one degree under Z0', () => {
  const view = viewFor({ z0: 150, points: bentLine(20, 10.5) }, lines(upTo(20)));
  const { scale, histogram, sharpest } = view.flight;
  expect(scale).toEqual([]);
  expect(legendTexts(view)).toEqual([['start', 'end', 'direction', 'the sharpest'], ['turns under Z0: 0']]);
  expect(histogram.map(({ from }) => from)).toEqual(upTo(31).map((k) => 148 + k));
  expect(sharpest).toHaveLength(10);
});

test('the legend of an invalid output counts only the faults that it has', () => {
  const view = viewFor(SAMPLE_INPUT, lines(upTo(5)));
  expect(view.facts).toEqual(['N = 7', 'Z0 = 90°', 'invalid: 0.0 %']);
  expect(legendTexts(view)).toEqual([['start', 'direction', 'missing: 2']]);
});

test('a wide range of angles gets wider bins, which just cover it', () => {
  // From 68.2° to 180°, bins of 3° are the narrowest of which 45 are enough.
  const { histogram } = viewFor(SAMPLE_INPUT, SAMPLE_OUTPUT).flight;
  expect(histogram.map(({ from }) => from)).toEqual(upTo(38).map((k) => 63 + 3 * k));
});
