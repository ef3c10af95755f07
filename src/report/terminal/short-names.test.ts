import { expect, test } from 'vitest';
import { shortNames, shortPaths } from './short-names.js';

test.each([
  ['names that just fit stay whole', ['hw_ann.zip', 'hw_bob.zip'], ['hw_ann.zip', 'hw_bob.zip']],
  ['words that all share go first', ['hw3_ann_final.zip', 'hw3_bob_final.zip'], ['…_ann…', '…_bob…']],
  ['each name keeps a word', ['week_3_solution', 'week_3_solution_b'], ['…_solution', '…_s…tion_b']],
  ['a lone name keeps both its ends', ['abc_defghijklm'], ['abc…hijklm']],
  ['the start stays where only it differs', ['aaaaaa1zzzzzzzzzz', 'aaaaaa2zzzzzzzzzz'], ['aaaaaa1zz…', 'aaaaaa2zz…']],
  ['the end stays where only it differs', ['aaaaaaaaaa1zzzzzzz', 'aaaaaaaaaa2zzzzzzz'], ['…a1zzzzzzz', '…a2zzzzzzz']],
])('in ten columns, %s', (_, names, short) => expect(shortNames(names, 10)).toEqual(short));

test('a path keeps its end, even where all paths share it', () => {
  expect(shortPaths(['first/v1/a.out', 'v2/a.out'], 10)).toEqual(['…/v1/a.out', 'v2/a.out']);
});
