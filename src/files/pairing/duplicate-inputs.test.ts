import { expect, test } from 'vitest';
import { textsOf } from '../../report/notes.js';
import { fileOf, UNREADABLE } from '../../testing/sources.js';
import { notesOnDuplicates } from './duplicate-inputs.js';

const duplicatesAmong = (...texts) => textsOf(notesOnDuplicates(texts.map((text, at) => fileOf('abcdefg'[at], text))));
const ADVICE = 'remove the copies, or a case may count twice';

test('the first group is named, and the others are counted', () => {
  expect(duplicatesAmong('x', 'y', 'x')).toEqual([`a and c are the same input; ${ADVICE}`]);
  expect(duplicatesAmong('x', 'x', 'y', 'y', 'z', 'z', 'w')).toEqual([
    `a and b are the same input, and so are 2 more groups of files; ${ADVICE}`,
  ]);
});

test('files are no duplicates for being empty or unreadable, or for having one checksum', () => {
  const unreadable = fileOf('a', UNREADABLE);
  expect(notesOnDuplicates([unreadable, unreadable])).toEqual([]);
  // These two words have the same CRC-32.
  expect(duplicatesAmong('', '', 'plumless', 'buckeroo')).toEqual([]);
});
