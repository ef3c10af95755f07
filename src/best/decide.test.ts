import { expect, test } from 'vitest';
import { decide } from './decide.js';

/** A route is written as its Z. The file is a route, 'odd 2', 'junk' or 'gone'. */
function outcome(file, copy, replaces, offered = null) {
  const rated = (z) => (z ? { route: [z], z } : null);
  const snapshot = {
    held: rated(Number(/\d/.exec(file)?.[0])),
    hasLooseFormat: /odd/.test(file),
    isGone: file === 'gone',
    copies: [null, rated(copy)],
  };
  const decision = decide(snapshot, {
    replaces,
    offered: rated(offered),
    rewritesLooseFormat: replaces === 'anything',
  });
  const { write, setAside } = decision;
  const steps = [write && `${write.reason} ${write.best.z}`, setAside && `set aside ${setAside.z}`];
  return [...steps.filter(Boolean), `copy ${decision.copy?.z ?? 'none'}`].join(', ');
}

test.each([
  ['gone', null, 'anything', 1, 'stored 1, copy 1'],
  [2, null, 'anything', 3, 'stored 3, copy 3'],
  [2, 2, 'anything', 2, 'copy 2'],
  [2, 2, 'anything', 1, 'copy 2'],
  [3, 2, 'anything', null, 'copy 3'],
  [1, 3, 'anything', 2, 'put back 3, copy 3'],
  [1, 2, 'anything', 3, 'stored 3, copy 3'],
  ['junk', 2, 'anything', 2, 'put back 2, copy 2'],
  ['junk', null, 'anything', null, 'copy none'],
  ['odd 2', 2, 'anything', 1, 'rewritten 2, copy 2'],
  ['odd 2', 1, 'a route', null, 'copy 2'],
  [1, 2, 'a route', null, 'put back 2, copy 2'],
  ['junk', 2, 'a route', null, 'set aside 2, copy 2'],
  [1, 2, 'nothing', null, 'set aside 2, copy 2'],
  ['gone', 2, 'anything', null, 'set aside 2, copy none'],
  ['gone', 2, 'anything', 1, 'stored 1, set aside 2, copy 1'],
  ['gone', 2, 'not yet', null, 'copy 2'],
  [3, 2, 'not yet', null, 'copy 3'],
])('the file %s, the copy %s, replacing %s, offered %s: %s', (file, copy, replaces, offered, expected) => {
  expect(outcome(file, copy, replaces, offered)).toBe(expected);
});
