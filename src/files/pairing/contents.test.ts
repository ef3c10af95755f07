import { expect, test, vi } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { fileOf, UNREADABLE } from '../../testing/sources.js';
import { FileContents, resemblesRoute } from './contents.js';

test.each([
  ['1 2 3', true, 3],
  ['[1, 2; +3]', true, null],
  ['0 1 1000 x y', true, null],
  ['1 2 1001', false, null],
  ['1 2 3 x y z', false, null],
  ['1 2 2 1', false, null],
  ['1 2 x3', false, null],
  ['1 2 3.0', false, null],
  ['1 2', false, null],
  ['', false, null],
  ['1\0 2 3 4', false, null],
  ['3 90\n1 2\n4 5\n6 7\n', false, null],
  ['3 1\n2 4\n', true, 4],
])('%j resembles a route: %s, of length %s', (text, resembles, length) => {
  const file = fileOf('a', text);
  expect({ resembles: resemblesRoute(file), length: new FileContents(file).route?.length ?? null }).toEqual({
    resembles,
    length,
  });
});

test('a route is known by its start, whatever log follows far down', () => {
  expect(resemblesRoute(fileOf('a', lines(upTo(1000)).padEnd(40_000) + 'x '.repeat(5000)))).toBe(true);
});

test('a file that cannot be read holds no route', () => {
  const file = fileOf('a', UNREADABLE);
  expect(resemblesRoute(file)).toBe(false);
  expect(new FileContents(file).route).toBeNull();
});

test('whatever is asked of a file, it is read once', () => {
  const file = fileOf('a', lines(upTo(1000)));
  const read = vi.spyOn(file, 'read');
  const contents = new FileContents(file);
  expect([contents.route, contents.routeLikeNumbers, contents.route]).toEqual(Array(3).fill(upTo(1000)));
  expect(contents.asOutput('a').data).toHaveLength(3893);
  expect(read).toHaveBeenCalledOnce();
});
