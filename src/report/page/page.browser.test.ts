// Run with `npm run test:browser`. It needs `chromium` on the PATH, or its path in CHROMIUM.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../../testing/cases.js';
import { runAerobatics, runGrade } from '../../testing/commands.js';
import { folderWith, testdata } from '../../testing/files.js';

let browser;
beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

/** Opens the page of a folder. No test may leave an error, or a request for anything else. */
async function open(folder, options = {}) {
  const file = join(folderWith(), 'page.html');
  runAerobatics(['view', folder, '-o', file]);
  const page = await browser.newPage({ viewport: { width: 1200, height: 1300 }, ...options });
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || troubles.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(pathToFileURL(file).href);
  return page;
}

/** The route's stops, in pixels from the picture's corner. */
async function stopsOf(page) {
  const commands = await page.getAttribute('#map .route', 'd');
  return commands
    .slice(1)
    .split('L')
    .map((pair) => pair.split(' ').map(Number));
}
const near = ([x, y]) => [expect.closeTo(x, 0), expect.closeTo(y, 0)];
const span = (stops) => Math.hypot(stops[0][0] - stops[1][0], stops[0][1] - stops[1][1]);

test("a set shows the table, and each case with the grader's numbers", async () => {
  const page = await open(testdata('contest'));
  expect(await page.textContent('.total')).toContain('100 / 100');
  const { cases } = JSON.parse(runGrade([testdata('contest'), '--json']).stdout);
  for (const { name, n, z, z0, worstCheckpoint } of cases) {
    await page.getByRole('button', { name }).click();
    expect(await page.textContent('#name')).toBe(name);
    expect(await stopsOf(page)).toHaveLength(n);
    expect(await page.textContent('#sharpest li')).toBe(
      `${/\d+\.\d{3}/.exec(z.toFixed(12))}° at checkpoint ${worstCheckpoint}`,
    );
    expect(await page.textContent('#histogram')).toContain(`Z0 = ${z0}°`);
  }
});

test('hovering shows a checkpoint and its angle', async () => {
  const page = await open(testdata('sample'));
  const [x, y] = (await stopsOf(page))[4];
  await page.hover('#map', { position: { x, y } });
  expect(await page.innerText('#tip')).toBe('checkpoint 6: 68.198°');
  await page.hover('#map', { position: { x: 5, y: 5 } });
  expect(await page.isVisible('#tip')).toBe(false);
});

test('the wheel zooms around the pointer, and dragging pans', async () => {
  const page = await open(testdata('sample'));
  const before = await stopsOf(page);
  const box = await page.locator('#map').boundingBox();
  const [x, y] = [Math.round(box.x + before[1][0]), Math.round(box.y + before[1][1])];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => span(await stopsOf(page)), { timeout: 20_000 }).toBeGreaterThan(1.2 * span(before));
  const zoomed = await stopsOf(page);
  expect(zoomed[1]).toEqual(near(before[1]));
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 30);
  await page.mouse.up();
  expect((await stopsOf(page))[1]).toEqual(near([zoomed[1][0] + 40, zoomed[1][1] - 30]));
});

test('the keyboard alone pans, zooms, flies and jumps', async () => {
  const page = await open(testdata('sample'));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const before = await stopsOf(page);
  await press('Tab', 'Tab', 'ArrowLeft');
  expect((await stopsOf(page))[0][0]).toBeGreaterThan(before[0][0]);
  await press('+');
  expect(span(await stopsOf(page))).toBeGreaterThan(span(before) * 1.2);
  await press('0');
  expect(await stopsOf(page)).toEqual(before);

  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowLeft', 'ArrowLeft');
  expect(await page.textContent('#position')).toBe('Stop 5 of 7, checkpoint 6: 68.198°');
  expect(await stopsOf(page)).toHaveLength(5);

  await press('End', 'Tab', 'Tab', 'Enter');
  const { width } = await page.locator('#map').boundingBox();
  // The second sharpest: atan(3) at checkpoint 4.
  expect(await page.textContent('#map .of-sharpest')).toBe('71.565° at 4');
  expect((await stopsOf(page))[5]).toEqual(near([width / 2, width / 2]));
});

test('Fly flies from the start to the end', async () => {
  const page = await open(testdata('sample'));
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.click('#play');
  expect(await page.textContent('#position')).toContain('checkpoint 5: start');
  await page.clock.runFor(5000);
  expect([await page.textContent('#position'), await page.textContent('#play')]).toEqual([
    'Stop 7 of 7, checkpoint 2: end',
    'Fly',
  ]);
});

test('file names and quoted output stay text, and an invalid output shows its reason', async () => {
  const name = `<img src=x onerror="alert(1)">'$&<!--`;
  const folder = folderWith({
    [`${name}.in`]: SAMPLE_INPUT,
    [`${name}.out`]: '</script><b>x',
    'b.in': SAMPLE_INPUT,
    'b.out': SAMPLE_OUTPUT,
  });
  const page = await open(folder);
  expect([await page.textContent('[data-case]'), await page.textContent('#name')]).toEqual([
    `${name}.in`,
    `${name}.in`,
  ]);
  expect(await page.textContent('#reason')).toContain('found "</script><b>x"');
  expect(await page.locator('img, b').count()).toBe(0);
  expect(await page.isVisible('#slider')).toBe(false);
});

test('inputs alone show their points', async () => {
  const page = await open(
    folderWith({ 'a.in': SAMPLE_INPUT, 'b.in': readFileSync(testdata('contest', 'input_01.txt')) }),
  );
  await page.getByRole('button', { name: 'b.in' }).click();
  expect(await page.locator('#map .number').count()).toBe(15);
  expect(await page.locator('table').count()).toBe(0);
});

test('fits a narrow screen, and follows the colour scheme', async () => {
  const page = await open(testdata('contest'), { viewport: { width: 320, height: 600 }, colorScheme: 'dark' });
  const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await brightness()).toBeLessThan(64);
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await brightness()).toBeGreaterThan(192);
});
