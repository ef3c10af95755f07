// A file that passes for one of our reports is replaced without a copy, so each wrong "yes" here is a lost file.
import { expect, test } from 'vitest';
import { isOurPage, isOurPicture, isSameKindOfCsv, isSameKindOfJson } from './own-reports.js';

const HEADER = '\ufeff"rank","name"\r\n';

test.each([
  ['a row of standings', `${HEADER}12,"ann"\r\n`, true],
  ['a row of cases', `${HEADER}"a.in",1\r\n`, true],
  ['other columns', '\ufeff"rank","name","mark"\r\n1,"ann",3\r\n', false],
  ['a row without quotes', `${HEADER}1,"ann"\r\n2,bob\r\n`, false],
  ['a row that a user has typed', `${HEADER}late,"ann"\r\n`, false],
  ['a row that ends in LF', `${HEADER}1,"ann"\n2,"bob"\r\n`, false],
  ['no final line end', `${HEADER}1,"ann"`, false],
])('whether a CSV with %s is ours', (_, earlier, isOurs) => {
  expect(isSameKindOfCsv(earlier, `${HEADER}1,"zed"\r\n`)).toBe(isOurs);
});

test.each([
  ['other values', '{\n  "total": 7\n}\n', true],
  ['other fields', '{\n  "marks": 7\n}\n', false],
  ['another layout', '{"total":7}\n', false],
  ['a comment', '// mine\n{\n  "total": 7\n}\n', false],
])('whether JSON with %s is ours', (_, earlier, isOurs) => {
  expect(isSameKindOfJson(earlier, '{\n  "total": 100\n}\n')).toBe(isOurs);
});

test.each([
  [isOurPage, '<!doctype html>\n', '<title>Aerobatics</title>\n<style id="drawing">'],
  [isOurPicture, '<svg xmlns="http://www.w3.org/2000/svg" width=', '</style>\n<rect class="paper"'],
])('%o needs both our start and our markup', (isOurs, start, markup) => {
  const texts = [start + markup, start, markup, `<!-- edited -->${start}${markup}`];
  expect(texts.filter(isOurs)).toEqual([start + markup]);
});
