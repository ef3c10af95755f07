import { expect, test } from 'vitest';
import { zipOf } from '../../testing/files.js';
import { answersIn, routeFor, THREE_INPUTS, UNREADABLE, withSlashes } from '../../testing/sources.js';

const takenFrom = (outputs, options) =>
  answersIn(outputs, options).taken.map(({ place }) => withSlashes(place.relative));
const first = (folder, contents = routeFor(1)) => ({ [`${folder}/output_01.txt`]: contents });
const ZIP = zipOf({ 'output_01.txt': routeFor(1) });

test.each([
  ['the top, however poor', { 'output_01.txt': '', ...first('a') }, ''],
  ['the most valid routes', { ...first('a'), ...first('b/c'), 'b/c/output_02.txt': routeFor(2), ...first('d') }, 'b/c'],
  [
    'a valid route before an invalid or unreadable one',
    { ...first('a', ''), ...first('b', UNREADABLE), ...first('c') },
    'c',
  ],
  ['the shallowest, even a zip', { ...first('a/b'), 'c.zip': ZIP }, 'c.zip'],
  ['a folder before a zip', { 'a.zip': ZIP, ...first('b'), 'c.zip': ZIP }, 'b'],
  ['the first by name', { ...first('a'), ...first('b'), ...first('c') }, 'a'],
])('of submissions that share a case, it takes %s', (_, outputs, taken) => expect(takenFrom(outputs)).toEqual([taken]));

test('what is valid depends on the mode, and nothing is for an input that cannot be read', () => {
  const outputs = { ...first('a', '1 2 3'), ...first('b') };
  expect([takenFrom(outputs), takenFrom(outputs, { mode: 'lenient' })]).toEqual([['b'], ['a']]);
  expect(takenFrom(outputs, { inputs: { ...THREE_INPUTS, 'input_01.txt': '' } })).toEqual(['a']);
});

test('without any output, the first folder with a file named like one explains the zeros', () => {
  expect(takenFrom({ 'notes.txt': '', 'a/out1.txt': '', 'b/out2.txt': '' })).toEqual(['a']);
});
