import { expect, test } from 'vitest';
import { zipFolder } from '../../files/source/zip.js';
import { textsOf } from '../../report/notes.js';
import { SAMPLE_INPUT, upTo } from '../../testing/cases.js';
import { fileOf, folderOf } from '../../testing/sources.js';
import { filesToValidate } from './files-to-validate.js';

const warningsFor = (files) => textsOf(filesToValidate(folderOf('in', { 'a.in': SAMPLE_INPUT, ...files })).notes);

test('a folder that cannot be searched whole is refused, since a bad input could hide there', () => {
  expect(() => warningsFor({ [`${'d/'.repeat(40)}b.in`]: '' })).toThrow('cannot check all of in');
});

test('skipped files take one line, if there are any', () => {
  expect(warningsFor({})).toEqual([]);
  const logs = Object.fromEntries(upTo(32).map((k) => [`${k}.log`, '']));
  expect(warningsFor(logs)).toEqual([expect.stringMatching(/^skipped these .*29.log, 3 more$/)]);
});

test('a damaged zip is an error with its name', () => {
  expect(() => filesToValidate(zipFolder(fileOf('a.zip', 'junk')))).toThrow('a.zip: it is not a zip');
});
