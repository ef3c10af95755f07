import { expect, test } from 'vitest';
import { decodeNames } from './legacy-names.js';

const decoded = (hex) =>
  decodeNames([{ name: Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from('/output_01.txt')]) }]);

// The bytes are from Python's codecs.
test.each([
  ['Müller', 'cp850', '4d816c6c6572'],
  ['Schön', 'cp850', '536368946e'],
  ['Özil', 'cp850', '997a696c'],
  ['José García', 'cp850', '4a6f73822047617263a161'],
  ['Søren', 'cp850', '539b72656e'],
  ['Weiß', 'cp850', '576569e1'],
  ['João', 'cp850', '4a6fc66f'],
  ['François', 'cp850', '4672616e876f6973'],
  ['MÜLLER', 'cp850', '4d9a4c4c4552'],
  ['Müller', 'cp1252', '4dfc6c6c6572'],
  ['René', 'cp1252', '52656ee9'],
  ['山田', 'shift_jis', '8e529363'],
  ['佐藤太郎', 'shift_jis', '8db293a191be9859'],
  ['さくら', 'shift_jis', '82b382ad82e7'],
  ['林', 'shift_jis', '97d1'],
  ['提出 (1)', 'shift_jis', '92f18f6f20283129'],
  ['ﾀﾅｶ', 'shift_jis', 'c0c5b6'],
  ['김민준', 'euc_kr', 'b1e8b9cec1d8'],
  ['이서연', 'euc_kr', 'c0ccbcadbfac'],
  ['바탕 화면', 'euc_kr', 'b9d9c5c120c8adb8e9'],
  ['王伟', 'gbk', 'cdf5ceb0'],
  ['李明', 'gbk', 'c0eec3f7'],
  ['张三', 'gbk', 'd5c5c8fd'],
  ['陳怡君', 'big5', 'b3afa9c9a767'],
  ['林志豪', 'big5', 'aa4ca7d3bba8'],
  ['Иванов', 'cp866', '88a2a0adaea2'],
])('%s is read from %s', (name, _, hex) => {
  expect(decoded(hex)).toEqual([`${name}/output_01.txt`]);
});

test('a name that no code page makes plausible is escaped', () => {
  expect([decoded('4294'), decoded('9d75b36b61')].flat()).toEqual(['B%94/output_01.txt', '%9du%b3ka/output_01.txt']);
});
