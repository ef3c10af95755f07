import { expect, test } from 'vitest';
import { originText } from './wording.js';

test.each([
  [['official', 'official'], 'These are the official inputs.'],
  [['stand-in', 'stand-in'], 'These are our stand-ins, not the official inputs.'],
  [['official'], 'a is an official input.'],
  [['official', null, 'official'], 'a and c are official inputs.'],
  [[null, 'stand-in'], 'b is one of our stand-ins.'],
  [['stand-in', 'official', 'stand-in'], 'This set is mixed: b is an official input; a and c are our stand-ins.'],
  [[null, undefined], null],
])('the origins %j read as %j', (origins, text) => {
  expect(originText(origins.map((origin, at) => ({ name: 'abc'[at], origin })))).toBe(text);
});
