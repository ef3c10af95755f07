import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { runAerobatics } from '../../testing/commands.js';
import { folderWith, ROOT, readText } from '../../testing/files.js';

async function view(args) {
  const cwd = folderWith({
    'a.in': SAMPLE_INPUT,
    'a.out': SAMPLE_OUTPUT,
    'b&.in': SAMPLE_INPUT,
    'bad.txt': '<script>\x01',
  });
  const run = await runAerobatics(['view', ...args.split(' ')], { cwd });
  return { ...run, svg: run.status === 2 ? null : readFileSync(join(cwd, 'v.svg'), 'utf8') };
}

test('draws the route in order, y up and to scale, with its weak turns', async () => {
  const { svg } = await view('a.in a.out -o v.svg');
  const stops = /class="route" d="M([^"]+)"/
    .exec(svg)[1]
    .split('L')
    .map((pair) => pair.split(' ').map(Number));
  const scale = (stops[1][0] - stops[0][0]) / 3;
  expect(scale).toBeGreaterThan(50);
  [
    [-3, 1],
    [0, 2],
    [3, 1],
    [4, -2],
    [-1, -4],
    [-1, 6],
    [2, 5],
  ].forEach(([x, y], index) => {
    expect(stops[index][0] - stops[0][0]).toBeCloseTo(scale * (x + 3), 0);
    expect(stops[0][1] - stops[index][1]).toBeCloseTo(scale * (y - 1), 0);
  });
  expect(svg).toContain('>68.198° at 6<');
  // Checkpoints 6 and 4 turn at 68.2° and 71.6°; checkpoint 7 has 93.4°.
  expect(svg).toContain('turns under Z0: 2');
});

test('an input alone draws its points', async () => {
  const { status, svg } = await view('a.in -o v.svg');
  expect(status).toBe(0);
  expect(/class="dots" d="([^"]+)"/.exec(svg)[1].match(/M/g)).toHaveLength(7);
  expect(svg).not.toContain('class="route"');
});

test('an invalid output shows its reason, as text', async () => {
  const { status, svg } = await view('b&.in bad.txt -o v.svg');
  expect(status).toBe(1);
  expect(svg).toContain('b&amp;.in');
  expect(svg).toContain('&lt;script&gt;\\u0001');
  expect(svg).not.toContain('<script');
});

test.each(['a.in a.out -o v.png', '. -o v.svg', 'a.out a.in -o v.svg'])('refuses %s', async (args) => {
  expect((await view(args)).status).toBe(2);
});

test("the page carries the licences of others' code in it", async () => {
  const cwd = folderWith();
  await runAerobatics(['view', '-o', 'a.html'], { cwd });
  const page = readFileSync(join(cwd, 'a.html'), 'utf8');
  for (const name of ['fflate', 'crc-32', 'buffer', 'base64-js', 'ieee754']) {
    expect(page).toContain(
      readFileSync(join(ROOT, 'node_modules', name, 'LICENSE'), 'utf8')
        .replaceAll('\r', '')
        .trim(),
    );
  }
});

test('the picture of an output with several routes is of the best, and the output is still invalid', async () => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': `1\n2\n3\n4\n5\n6\n7\n${SAMPLE_OUTPUT}` });
  const { status, stderr } = await runAerobatics(['view', 'a.in', 'a.out', '-o', 'a.svg'], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining('route 2 of 2, the best; Z = 68.198°; invalid')]);
  expect(readText(cwd, 'a.svg')).toContain('68.198° at 6');
});
