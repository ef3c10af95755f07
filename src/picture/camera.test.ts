import { expect, test } from 'vitest';
import { fitCamera, isOnScreen, panned, toScreen, zoomed } from './camera.js';

const LOW = [10, 20];
const HIGH = [82, 56];
const CAMERA = fitCamera([LOW, HIGH], 800);

test('the points fill the picture but for a margin, at one scale, with y up', () => {
  expect(toScreen(CAMERA, LOW)).toEqual([40, 580]);
  expect(toScreen(CAMERA, HIGH)).toEqual([760, 220]);
});

test('panning moves every point by so many pixels', () => {
  expect(toScreen(panned(CAMERA, [30, -50]), LOW)).toEqual([70, 530]);
});

test('zooming keeps the anchor in place, and moves the rest away from it', () => {
  const camera = zoomed(CAMERA, 4, [40, 580]);
  expect(toScreen(camera, LOW)).toEqual([40, 580]);
  expect(toScreen(camera, HIGH)).toEqual([40 + 4 * 720, 580 - 4 * 360]);
});

test("the picture's edges are on the screen, and nothing beyond them", () => {
  const values = [-1, 0, 800, 801];
  expect(values.filter((x) => isOnScreen(CAMERA, [x, 9]))).toEqual([0, 800]);
  expect(values.filter((y) => isOnScreen(CAMERA, [9, y]))).toEqual([0, 800]);
});
