// What the picture of an obstacle shows. The facts are made up, since the picture does not depend on their being true.
import { expect, test } from 'vitest';
import { statement } from '../../solve/proof/clause-certificate.js';
import { upTo } from '../../testing/cases.js';
import { viewFor } from '../../testing/reports.js';
import { obstacleGroupsOf } from './obstacle-groups.js';
import { renderObstacle } from './picture.js';

// A parabola. The widest angle at its first point is that between the second and the last.
const POINTS = upTo(20).map((k) => ({ x: k - 1, y: (k - 1) ** 2 }));
const joined = (v, w) => statement(POINTS.length, v, w);
const stepFor = (source, clause) => ({ kind: 'inference', source, clause, objections: [], restsOn: [] });
const needs = (v, ...needed) =>
  stepFor(
    { kind: 'needs', v },
    [v, ...needed].map((w) => joined(v, w)),
  );
const groupsOf = (...steps) => obstacleGroupsOf(POINTS, { steps });

test('corners that share a neighbour are one group, and the group with the most edges is first', () => {
  expect(groupsOf(needs(8, 9), needs(5, 3, 6), needs(3, 5), needs(12, 13))).toEqual([
    {
      corners: [5, 3],
      vertices: [5, 3, 6],
      edges: [
        [3, 5],
        [5, 6],
      ],
      widest: [],
    },
    { corners: [8], vertices: [8, 9], edges: [[8, 9]], widest: [] },
    { corners: [12], vertices: [12, 13], edges: [[12, 13]], widest: [] },
  ]);
});

test("a corner's neighbours are drawn only if they are at most twelve", () => {
  expect(groupsOf(needs(0, ...upTo(12)))[0].edges).toHaveLength(12);
  expect(groupsOf(needs(0, ...upTo(13)))[0].edges).toEqual([]);
});

test('where there is no wide angle, the widest is drawn: of all, or of those with the edge in question', () => {
  expect(groupsOf(needs(0))[0].widest).toEqual([[1, 0, 19]]);
  const withoutPartner = stepFor({ kind: 'partner', v: 0, w: 10 }, [-joined(0, 10), joined(0, 0)]);
  expect(groupsOf(withoutPartner)[0].widest).toEqual([[10, 0, 1]]);
});

test('the picture names checkpoints from 1, rounds angles up, and counts the parts without a close-up', () => {
  const view = viewFor({ z0: 90, points: POINTS }, null);
  const steps = [needs(0), ...[3, 5, 7, 9, 11].map((v) => needs(v, v + 1))];
  const textsFor = (some) => {
    const svg = renderObstacle(view, POINTS, { limit: 0, steps: some }, '');
    return [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
  };
  // atan(19) − 45° is 41.987…°.
  expect(textsFor(steps.slice(0, 2))).toEqual([
    ...['a.in', 'N = 20  ·  Z0 = 90°  ·  no route is over 90.000000°'],
    ...['4', '5'],
    ...['1: 42.0°', '2', '20'],
    ...['4', '1', 'All the points'],
    ...['a point of the obstacle', 'an edge that it may need', 'the widest angle there, and still too sharp'],
  ]);
  expect(textsFor(steps).at(-1)).toBe('parts that are only on the map: 2');
});

test('the first close-up has the whole width, and the others and the map lie below it in rows of two', () => {
  const view = viewFor({ z0: 90, points: POINTS }, null);
  const svg = renderObstacle(view, POINTS, { limit: 0, steps: [needs(0), needs(3, 4, 5), needs(7, 8)] }, '');
  const panels = [...svg.matchAll(/<svg x="(.+?)" y="(.+?)" width="(.+?)"[^]*?<\/svg>/g)];
  const count = (markup, kind) => markup.split(`class="${kind}"`).length - 1;
  const described = panels.map(([markup, x, y, size]) => ({
    place: `${size} at ${x}, ${y}`,
    edges: count(markup, 'needed'),
    angles: count(markup, 'corner'),
  }));
  expect(described).toEqual([
    { place: '800 at 0, 0', edges: 2, angles: 0 },
    { place: '400 at 0, 800', edges: 1, angles: 0 },
    { place: '400 at 400, 800', edges: 0, angles: 1 },
    { place: '400 at 0, 1200', edges: 0, angles: 0 },
  ]);
  expect(Number(/height="(\d+)"/.exec(svg)[1])).toBeGreaterThan(1600);
});

test('an angle that is marked as too sharp never reads as over the limit', () => {
  const limit = Math.cos(Math.atan(19) - Math.PI / 4 + 1e-6);
  const svg = renderObstacle(viewFor({ z0: 90, points: POINTS }, null), POINTS, { limit, steps: [needs(0)] }, '');
  expect(Number(/>1: ([\d.]+)°/.exec(svg)[1])).toBeLessThanOrEqual(Number(/over ([\d.]+)°/.exec(svg)[1]));
});
