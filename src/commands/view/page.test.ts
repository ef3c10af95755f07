import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readInputCase } from '../../grade/input-case.js';
import { SAMPLE_INPUT, lineInput, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { renderHtml } from './page.js';
import { join } from 'node:path';
import { runAerobatics } from '../../testing/commands.js';
import { oddForm } from '../../testing/reports.js';
import { folderWith, readText, within } from '../../testing/files.js';

const input = readInputCase(SAMPLE_INPUT, '</script>.in');
const MISSING = { name: 'a.out', status: 'missing', reason: 'no such file' };
const outputs = [null, MISSING, { name: 'a.out', data: Buffer.from('1\n') }];
const cases = outputs.map((output) => ({ input, output, from: null }));
const render = () => renderHtml({ cases, set: { notes: [oddForm('x', 'it is odd')] } }, 'strict', ['in']);

test('the page holds each file and warning, and no name can end its data early', () => {
  const data = JSON.parse(/id="data">(.*?)<\/script>/.exec(render())[1]);
  expect(data).toMatchObject({ mode: 'strict', submissions: [{ warnings: ['x: it is odd'] }] });
  expect(data.inputs[0]).toEqual(input);
  expect(data.submissions[0].outputs.map(({ output }) => output)).toEqual([
    null,
    MISSING,
    { name: 'a.out', base64: btoa('1\n') },
  ]);
});

test("the page's policy allows its own script", () => {
  const page = render();
  const [, script] = /<script>([^]*)<\/script>/.exec(page);
  expect(page).toContain(`script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`);
});

test.each([
  ['view', ['in', 'class/ann']],
  ['view', ['in/a.in', 'class/ann/a.out']],
  ['standings', ['in', 'class']],
])('%s %j leaves no trace of the folders that lead to its files', async (command, paths) => {
  const ann = { 'class/ann/a.out': `\ufeff${SAMPLE_OUTPUT}`, 'class/ann/old.zip': 'junk' };
  const folder = folderWith(
    within('my (secret)/', { 'in/a.in': `\ufeff${SAMPLE_INPUT}`, 'in/b.in': lineInput(3, 90), ...ann }),
  );
  await runAerobatics([command, ...paths.map((path) => join(folder, 'my (secret)', path)), '-o', 'a.html'], {
    cwd: folder,
  });
  const [, data] = /id="data">(.*?)<\/script>/.exec(readText(folder, 'a.html'));
  expect(data).toContain('byte-order mark');
  expect(data).not.toMatch(/secret|aerobatics-/);
});

test('namesakes in two folders keep names that tell them apart, and lose the rest of their paths', async () => {
  const folder = folderWith({ 'in/a.in': SAMPLE_INPUT, 'y1/kim/a.out': SAMPLE_OUTPUT, 'y2/kim/a.out': '' });
  const paths = ['in', 'y1/kim', 'y2/kim', 'a.html'].map((path) => join(folder, path));
  await runAerobatics(['standings', ...paths.toSpliced(3, 0, '-o')]);
  const { submissions } = JSON.parse(/id="data">(.*?)<\/script>/.exec(readText(folder, 'a.html'))[1]);
  expect(submissions.map(({ row }) => row.name)).toEqual([join('y1', 'kim'), join('y2', 'kim')]);
});
