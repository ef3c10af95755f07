import { expect, test } from 'vitest';
import { findInputs } from '../../files/pairing/find-inputs.js';
import { CIRCLE_INPUTS, circleOutput } from '../../testing/layouts.js';
import { fileOf, folderOf } from '../../testing/sources.js';
import { ownerOf } from './owners.js';

const INPUTS = findInputs(folderOf('in', CIRCLE_INPUTS));

test.each([
  ['output_03 - Ann Kim.txt', 'Ann Kim'],
  ['Ann Kim - out - 3.out.txt', 'Ann Kim'],
  ['ann_3out_kim.txt', 'ann kim'],
  ['3_outlaw.txt', 'outlaw'],
  ['scout_kim_3_layout.txt', 'scout_kim layout'],
  ['a.ingram_3.txt', 'a.ingram'],
  ['team1_3.txt', 'team1'],
  ['3_team1.txt', 'team1'],
  ['out3.txt', ''],
])("%s, with subtask 3's route, is the work of %j", (name, owner) => {
  expect(ownerOf(fileOf(name, circleOutput(3)), INPUTS)).toBe(owner);
});

test("a file that has an output's name, but neither a case nor a route, is nobody's", () => {
  expect(ownerOf(fileOf('output_log.txt', 'step 1'), INPUTS)).toBeNull();
});
