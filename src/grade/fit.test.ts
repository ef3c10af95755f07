import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../generate/generate.js';
import { sharpestTurn } from '../task/angle.js';
import { bentLine, upTo } from '../testing/cases.js';
import { beyondChanceZ, SameSizeInputs } from './fit.js';

function tableOf(pointSets) {
  const table = new SameSizeInputs(pointSets[0].length, pointSets.length);
  pointSets.forEach((points, index) => table.set(index, points));
  return table;
}

test('the Z that a clear fit needs is that of one chance order in a million', () => {
  expect((1 - beyondChanceZ(15, 1) / 180) ** (2 * 13)).toBeCloseTo(1e-6, 12);
  expect((1 - beyondChanceZ(15, 50) / 180) ** (2 * 13) * 50).toBeCloseTo(1e-6, 12);
  expect([beyondChanceZ(200, 2), beyondChanceZ(1000, 3)]).toEqual([10, 10]);
});

test.each([
  [[169], 0],
  [[171], null],
  [[100, 30, 60], 1],
  [[30, 100, 30], null],
  [[100, 30, 100], 1],
])('on lines bent by %j degrees, the order 1, 2, … fits number %s', (turns, fit) => {
  expect(tableOf(turns.map((turn) => bentLine(200, turn))).clearFitOf(upTo(200))).toBe(fit);
});

test('on very few points, even 120° is no clear fit, unless no other input has that N', () => {
  const fitBeside = (turn, ...others) => tableOf([turn, ...others].map((one) => bentLine(5, one))).clearFitOf(upTo(5));
  expect(fitBeside(60, 179)).toBeNull();
  expect(fitBeside(5, 179)).toBe(0);
  expect(fitBeside(169)).toBe(0);
  expect(fitBeside(171)).toBeNull();
});

test('a sharp first or last turn counts', () => {
  const table = tableOf([bentLine(200, 175)]);
  expect([table.clearFitOf(upTo(200)), table.clearFitOf(upTo(200).reverse())]).toEqual([null, null]);
});

test.each([
  [15, 'disc'],
  [15, 'circle'],
  [15, 'tiny'],
  [200, 'disc'],
  [200, 'circle'],
])('no chance order of %d points fits any of 100 inputs of the shape %s', (n, shape) => {
  const pointSets = upTo(100).map((seed) => generate({ n, z0: 90, seed, shape }).points);
  const table = tableOf(pointSets);
  const orders = fc.sample(fc.shuffledSubarray(upTo(n), { minLength: n }), { numRuns: 1000, unbiased: true });
  expect(orders.filter((order) => table.clearFitOf(order) !== null)).toEqual([]);
});

test('a route fits the input that it was made for', () => {
  const pointSets = upTo(100).map((seed) => generate({ n: 200, z0: 90, seed, shape: 'circle' }).points);
  const points = pointSets[41];
  const bearing = (checkpoint) => Math.atan2(points[checkpoint - 1].y, points[checkpoint - 1].x);
  const route = upTo(200).sort((a, b) => bearing(a) - bearing(b));
  expect(sharpestTurn(points, route).z).toBeGreaterThan(150);
  expect(tableOf(pointSets).clearFitOf(route)).toBe(41);
});
