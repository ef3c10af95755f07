import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { SAMPLE_INPUT } from '../../testing/cases.js';
import { renderHtml } from './html.js';

const input = readInputCase(SAMPLE_INPUT, '</script>.in');
const MISSING = { name: 'a.out', status: 'missing', reason: 'no such file' };
const outputs = [null, MISSING, { name: 'a.out', data: Buffer.from('1\n') }];
const cases = outputs.map((output) => ({ input, output, from: null }));
const render = () => renderHtml({ cases, set: { warnings: ['left out x'] }, notes: [] }, 'strict', false);

test('the page holds each file and warning, and no name can end its data early', () => {
  const data = JSON.parse(/id="data">(.*?)<\/script>/.exec(render())[1]);
  expect(data).toMatchObject({ mode: 'strict', warnings: ['left out x'] });
  expect(data.cases[0].input).toEqual(input);
  expect(data.cases.map(({ output }) => output)).toEqual([null, MISSING, { name: 'a.out', base64: btoa('1\n') }]);
});

test("the page's policy allows its own script", () => {
  const page = render();
  const [, script] = /<script>([^]*)<\/script>/.exec(page);
  expect(page).toContain(`script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`);
});
