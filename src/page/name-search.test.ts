import { expect, test } from 'vitest';
import { MATCH, matchOf } from './name-search.js';

test.each([
  ['Søren Łukasz', 'Søren Łukasz', 'sameSpelling'],
  ['Søren Łukasz', 'lukasz, soren', 'wholeName'],
  ['Jörg Weiß', 'weissjoerg', 'wholeName'],
  ['Rosa Evans', 'rosaevans', 'wholeName'],
  ['山田 太郎', '山田太郎', 'wholeName'],
  ['山田太郎', '太郎　山田', 'wholeName'],
  ['ヤマダ タロウ', 'やまだた', 'part'],
  ["Michael O'Neil", 'oneil el', 'part'],
  ['Ann', '', 'part'],
  ['Student 12', 'student 21', 'none'],
  ['Ann', '#', 'none'],
])('the name %s matches the search %j as %s', (name, query, match) => {
  expect(matchOf(name, query)).toBe(MATCH[match]);
});
