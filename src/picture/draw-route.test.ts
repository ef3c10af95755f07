// That each mark and label is on the checkpoint that it is about.
import { expect, test } from 'vitest';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { viewFor } from '../testing/reports.js';
import { fitCamera, toScreen } from './camera.js';
import { drawRoute } from './draw-route.js';

/** Draws the sample's points, and returns ways to read the picture back as checkpoints. */
function draw(data, highlights) {
  const view = viewFor(SAMPLE_INPUT, data);
  const camera = fitCamera(view.points, 800);
  const svg = drawRoute(view, camera, highlights);
  const places = view.points.map((point) => toScreen(camera, point));
  // The points are at least 140 pixels apart.
  const checkpointAt = ([x, y]) => 1 + places.findIndex(([px, py]) => Math.hypot(px - x, py - y) < 40);
  const found = (pattern) => [...svg.matchAll(new RegExp(pattern, 'g'))].map((match) => match.slice(1));
  return {
    circles: (kind) => found(`<circle class="${kind}[^"]*" cx="(.+?)" cy="(.+?)"`).map(checkpointAt),
    paths: (kind) =>
      found(`<path class="${kind}" d="M(.+?)["hlz]`).flatMap(([d]) =>
        d.split('L').map((xy) => checkpointAt(xy.split(' '))),
      ),
    labels: Object.fromEntries(
      found('<text [^>]* x="(.+?)" y="(.+?)">(.+?)<').map(([x, y, text]) => [text, checkpointAt([x, y])]),
    ),
  };
}

test('a route has its start, its end, its sharpest turn and its other weak turns marked', () => {
  // The route is 5 3 1 7 6 4 2, with 68.2° at 6 and 71.6° at 4.
  const { circles, paths, labels } = draw(SAMPLE_OUTPUT);
  expect(circles('start')).toEqual([5]);
  expect(paths('end')).toEqual([2]);
  expect(paths('corner')).toEqual([7, 6, 4]);
  expect(circles('sharpest')).toEqual([6]);
  expect(circles('worst')).toEqual([4]);
  expect(circles('under')).toEqual([4, 6]);
  expect(paths('plane')).toEqual([]);
  expect(labels).toEqual({ 1: 1, 3: 3, 4: 4, 7: 7, 'start 5': 5, 'end 2': 2, '68.198° at 6': 6 });
});

test('a route that is flown part of the way has the plane there, and may have another turn labelled', () => {
  const { paths, labels } = draw(SAMPLE_OUTPUT, { flownTo: 2, turn: 5 });
  expect(paths('route')).toEqual([5, 3, 1]);
  expect(paths('ahead')).toEqual([1, 7, 6, 4, 2]);
  expect(paths('plane')).toEqual([1, 1, 1]);
  expect(labels).toMatchObject({ 6: 6, '71.565° at 4': 4 });
});

test('an invalid output is drawn as read, with its repeated and missing checkpoints marked', () => {
  const { circles, paths, labels } = draw(lines([5, 3, 1, 7, 3, 4, 2]));
  expect(paths('route')).toEqual([5, 3, 1, 7, 3, 4, 2]);
  expect(circles('start')).toEqual([5]);
  expect(paths('repeated')).toEqual([3]);
  expect(paths('missing')).toEqual([6]);
  expect(labels).toEqual({ 1: 1, 2: 2, 4: 4, 5: 5, 7: 7, '#3 repeated': 3, '#6 missing': 6 });
});

test('an input alone has its points numbered, and a background has only the route', () => {
  expect(draw(null).labels).toEqual({ 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7 });
  const { paths, labels } = draw(SAMPLE_OUTPUT, { isBackground: true });
  expect(paths('route')).toEqual([5, 3, 1, 7, 6, 4, 2]);
  expect(labels).toEqual({});
});

test('each arrow points along its edge, in the direction of flight', () => {
  const view = viewFor('3 90\n0 0\n10 0\n10 10\n', lines([1, 2, 3]));
  const tips = drawRoute(view, fitCamera(view.points, 800)).match(/(?<=class="arrow" d="M)[^L]+/g);
  // The edges' middles are at (400, 760) and (760, 400), and each tip lies 6 pixels further on.
  expect(tips).toEqual(['406.0 760.0', '760.0 394.0']);
});
