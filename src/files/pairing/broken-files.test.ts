// A file that holds no valid route still reaches its own case, and the reason names it.
import { expect, test } from 'vitest';
import { lines, upTo } from '../../testing/cases.js';
import { zipOf } from '../../testing/files.js';
import { CIRCLE_INPUTS, circleRoute } from '../../testing/layouts.js';
import { gradeInMemory } from '../../testing/sources.js';

/** The subtasks that are not missing, each with its reason. */
function blamed(files) {
  const { cases } = gradeInMemory(files, { inputs: CIRCLE_INPUTS });
  return cases.filter(({ status }) => status !== 'missing').map(({ subtask, message }) => `${subtask} ${message}`);
}

const MISTAKES = {
  'is visited twice': (route) => lines(route.with(4, route[0])),
  'numbered from 0': (route) => lines(route.map((checkpoint) => checkpoint - 1)),
  'the file ends here': (route) => lines(route.slice(0, -4)),
  'N is printed before': (route) => lines([route.length, ...route]),
  'title line or debug text': (route) => `the best route that I have found\n${lines(route)}`,
  'without brackets': (route) => `[${route.join(', ')}]`,
};

test.each(Object.entries(MISTAKES))('a route whose fault is "%s" goes by its turns', (cause, write) => {
  for (const [id, name] of [
    [5, 'try2_case5.txt'],
    [5, 'answer.txt'],
    [3, 'out2.txt'],
    [1, 'monday'],
  ]) {
    const reason = expect.stringMatching(new RegExp(`^${id} ${name}.*${cause}`));
    expect(blamed({ [name]: write(circleRoute(id, 'full')) })).toEqual([reason]);
  }
});

test('a broken route with the turns of a random order goes by its name, and by its length', () => {
  const broken = lines(upTo(1000).with(4, 1));
  expect(blamed({ 'try2_case5.txt': broken })).toEqual([expect.stringMatching(/^5 try2_case5.txt/)]);
  expect(blamed({ 'answer.txt': broken })).toEqual([]);
});

test('a usual name decides, whatever the turns say', () => {
  expect(blamed({ 'output_04.txt': lines(circleRoute(5, 'full').slice(1)) })).toEqual([expect.stringMatching(/^4 /)]);
});

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 692\n`;

test.each([
  ['output_02.rtf', '{\\rtf1\\ansi 5\\par}', 'a rich-text'],
  ['output_02.txt.docx', zipOf({ 'word/document.xml': '' }), 'Word file'],
  ['output_02.txt', POINTER, 'a Git LFS pointer'],
])('%s is named, with what it is', (name, contents, cause) => {
  expect(blamed({ [name]: contents })).toEqual([expect.stringMatching(new RegExp(`^2 ${name}: .*${cause}`))]);
});

test('a picture or a log of an output is not taken for one', () => {
  expect(blamed({ 'output_02.svg': '<svg/>', 'output_02.log': 'step 1' })).toEqual([]);
});
