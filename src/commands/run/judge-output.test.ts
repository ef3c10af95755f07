import { expect, test } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { HOOK } from '../../testing/cases.js';
import { judgeExecution } from './judge-output.js';

const INPUT = readInputCase(HOOK.INPUT, 'a.in');
const { POOR, FAIR, GOOD } = HOOK;

function judge({ printed = '', beside = null, file, reason = null, ending = 'finished', mode = 'default' }) {
  const bytesOf = (text) => (text === null ? null : Buffer.from(text));
  const execution = { ending, reason, output: bytesOf(printed), ungradedStdout: bytesOf(beside) };
  const written = file === undefined ? [] : [{ file: { path: 'a.out' }, data: bytesOf(file) }];
  const { result, route, salvagedZ, gradedFile } = judgeExecution(INPUT, execution, written, mode);
  return { ...result, route: route && `${route.join('\n')}\n`, salvagedZ, graded: gradedFile ? 'file' : 'printed' };
}

test.each([
  ['the better of the two counts', { printed: POOR, file: GOOD }, { graded: 'file', z: 90, salvagedZ: null }],
  ['of equals, the printed one counts', { printed: GOOD, file: GOOD }, { graded: 'printed' }],
  ['without any route, the file gets the verdict', { printed: 'log', file: '0' }, { graded: 'file', route: null }],
  ['a saved route beats chatter', { printed: 'log', file: `x\n${POOR}` }, { route: POOR, z: null, salvagedZ: 0 }],
  ['a saved route that is no better goes unmentioned', { printed: GOOD, file: `x\n${GOOD}` }, { salvagedZ: null }],
  ['the best of several routes is saved', { printed: POOR + GOOD + FAIR, reason: 'crash' }, { route: GOOD }],
  ['standard output is searched beside {OUTPUT}', { printed: null, beside: GOOD }, { z: null, route: GOOD }],
  ['the mode is that of grade', { printed: '1 2 3 4', mode: 'lenient' }, { z: 90 }],
  ['an interrupt is no fault', { ending: 'interrupted', reason: 'stopped' }, { status: 'missing' }],
  ['a crash is a fault', { printed: GOOD, ending: 'crashed', reason: 'crash' }, { status: 'invalid', salvagedZ: 90 }],
])('%s', (_, execution, verdict) => expect(judge(execution)).toMatchObject(verdict));

test.each([
  [{}, 'a.in: the program printed nothing, and did not write a.out.'],
  [{ beside: '' }, 'output for a.in: the file is empty'],
  [{ printed: 'x' }, 'output for a.in, line 1'],
])('%j is told as "%s"', (execution, start) => expect(judge(execution).message.slice(0, start.length)).toBe(start));
