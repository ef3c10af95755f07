// Run with `npm run test:browser`. It needs `chromium` on the PATH, or its path in CHROMIUM.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../../testing/cases.js';
import { runAerobatics, runGrade } from '../../testing/commands.js';
import { folderWith, readText, testdata, within, zipOf } from '../../testing/files.js';

let browser;
beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

/** Opens the page of a folder. No test may leave an error, or a request for anything else. */
async function open(folder, options = {}, ...flags) {
  const file = join(folderWith(), 'page.html');
  runAerobatics(['view', ...(folder ? [folder] : []), '-o', file, ...flags]);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on(
    'request',
    (request) => request.isNavigationRequest() || request.url().startsWith('blob:') || troubles.push(request.url()),
  );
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
  expect(await page.textContent('#origin')).toBe('These are our stand-ins, not the official inputs.');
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

test('the wheel zooms around the pointer only with Ctrl, and dragging pans', async () => {
  const page = await open(testdata('sample'));
  const before = await stopsOf(page);
  const box = await page.locator('#map').boundingBox();
  const [x, y] = [Math.round(box.x + before[1][0]), Math.round(box.y + before[1][1])];
  await page.mouse.move(x, y);
  const isScrollLeftAlone = () =>
    page.$eval('#map', (map) => map.dispatchEvent(new WheelEvent('wheel', { deltaY: -200, cancelable: true })));
  expect(await isScrollLeftAlone(), 'the page may scroll').toBe(true);
  expect(await stopsOf(page)).toEqual(before);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await page.keyboard.up('Control');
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

  await press('Tab', 'Tab', 'ArrowLeft', 'ArrowLeft');
  expect(await page.textContent('#position')).toBe('Stop 5 of 7, checkpoint 6: 68.198°');
  expect(await stopsOf(page)).toHaveLength(5);

  await press('End', ...Array(6).fill('Tab'), 'Enter');
  expect(await page.textContent('#position')).toBe('Stop 6 of 7, checkpoint 4: 71.565°');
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
  expect(await page.textContent('table')).not.toContain('missing');
});

test('fits a narrow screen, and follows the colour scheme', async () => {
  const page = await open(testdata('contest'), { viewport: { width: 320, height: 600 }, colorScheme: 'dark' });
  const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await brightness()).toBeLessThan(64);
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await brightness()).toBeGreaterThan(192);
});

const contestFile = (name) => readFileSync(testdata('contest', name));
const standIns = (role) =>
  Object.fromEntries(upTo(6).map((id) => [`${role}_0${id}.txt`, contestFile(`${role}_0${id}.txt`)]));

/** Runs an action that gives files to the page, and waits for the page's notices. */
async function give(page, action) {
  await page.$eval('#notices', (list) => list.replaceChildren());
  await action();
  await page.waitForSelector('#notices li');
  return page.locator('#notices li').allTextContents();
}
const pick = (page, files) =>
  give(page, () =>
    page.setInputFiles(
      '#picker',
      Object.entries(files).map(([name, data]) => ({ name, mimeType: '', buffer: Buffer.from(data) })),
    ),
  );
const send = (page, type, name, text) =>
  give(page, () =>
    page.evaluate(
      ([type, name, text]) => {
        const transfer = new DataTransfer();
        if (name) transfer.items.add(new File([text], name));
        else transfer.setData('text/plain', text);
        document.dispatchEvent(
          type === 'drop'
            ? new DragEvent(type, { dataTransfer: transfer })
            : new ClipboardEvent(type, { clipboardData: transfer }),
        );
      },
      [type, name, text],
    ),
  );

test('an empty page starts with the sample, and agrees with grade on every bit of Z', async () => {
  const page = await open(null);
  expect([await page.textContent('#summary'), await page.locator('table').count()]).toEqual([
    expect.stringContaining('Z = 68.198°'),
    0,
  ]);
  await pick(page, standIns('input'));
  await pick(page, { 'all.zip': zipOf(standIns('output')) });
  const { cases } = JSON.parse(runGrade([testdata('contest'), '--json']).stdout);
  expect(await page.$$eval('tbody tr', (rows) => rows.map(({ title }) => title))).toEqual(
    cases.map(({ z }) => `Z = ${z}`),
  );
  expect(await page.textContent('.total')).toContain('100 / 100');
});

test('it agrees with grade on each diagnosis', async () => {
  const page = await open(testdata('sample'));
  const wrong = readdirSync(testdata('wrong')).filter((name) => name.endsWith('.txt'));
  for (const data of [...wrong.map((name) => readFileSync(testdata('wrong', name))), Buffer.alloc(2 ** 20 + 1)]) {
    await pick(page, { 'output.txt': data });
    const cwd = folderWith({ 'input.txt': SAMPLE_INPUT, 'output.txt': data });
    expect(await page.textContent('#reason')).toBe(JSON.parse(runGrade(['--json'], { cwd }).stdout).cases[0].message);
  }
});

test('a dropped or pasted route is said to be better or worse, and names stay text', async () => {
  const page = await open(testdata('sample'));
  expect(await send(page, 'drop', 'mine.dat', lines(upTo(7)))).toEqual(['input.txt: worse, 68.198° → 35.837°']);
  expect(await send(page, 'paste', null, SAMPLE_OUTPUT)).toEqual(['input.txt: better, 35.837° → 68.198°']);
  expect(await send(page, 'drop', '<img src=x>.in', '3 90\n<b>')).toEqual([
    expect.stringContaining('<img src=x>.in, line 2: found "<b>"'),
  ]);
  await send(page, 'drop', '<img src=x>.in', SAMPLE_INPUT);
  expect([await page.textContent('#name'), await page.locator('img, b').count()]).toEqual(['<img src=x>.in', 0]);
});

test('it opens on the case that loses most, all on the first screen, and keeps the choice in the URL', async () => {
  const page = await open(
    folderWith({
      ...standIns('input'),
      ...standIns('output'),
      'output_01.txt': '',
      'output_05.txt': lines(upTo(1000)),
    }),
  );
  expect(await page.textContent('#name')).toBe('input_05.txt');
  for (const part of ['table', '#map', '#slider', '#save']) {
    const { y, height } = await page.locator(part).boundingBox();
    expect(y + height, part).toBeLessThanOrEqual(768);
  }
  expect(await page.locator('#map .worst, #map .sharpest').count()).toBe(5);
  await page.getByRole('button', { name: 'input_02.txt' }).click();
  await page.reload();
  expect(await page.textContent('#name')).toBe('input_02.txt');
});

test('the saved picture is the one that the command draws', async () => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': readFileSync(testdata('wrong', 'duplicate.txt')) });
  const page = await open(cwd);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  runAerobatics(['view', '.', '-o', 'a.svg'], { cwd });
  expect([download.suggestedFilename(), readText(await download.path())]).toEqual(['a.svg', readText(cwd, 'a.svg')]);
  expect(await page.locator('#map .of-fault').allTextContents()).toEqual(['3 repeated', '6 missing']);
});

test('a folder that is really dropped is read, and each row says where it is from', async () => {
  const folder = folderWith({ ...within('data/in/', standIns('input')), ...within('data/ann/', standIns('output')) });
  const page = await open(null);
  const browserTools = await page.context().newCDPSession(page);
  await give(page, async () => {
    const data = { items: [], files: [join(folder, 'data')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await browserTools.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  });
  expect(await page.textContent('.total')).toContain('100 / 100');
  expect(await page.locator('tbody .from').allTextContents()).toEqual(
    upTo(6).map((id) => `data/ann/output_0${id}.txt`),
  );
});

test.each([
  ['--strict', `\ufeff${SAMPLE_OUTPUT}`, 'invalid'],
  ['--lenient', '1 2 3 4 5 6 7', 'partial'],
])('%s holds for dropped files', async (flag, text, status) => {
  const page = await open(testdata('sample'), {}, flag);
  await pick(page, { 'output.txt': text });
  expect(await page.textContent('#summary')).toContain(status);
});

test.each(['light', 'dark'])(
  'axe-core finds no fault in the %s scheme, whichever row is chosen',
  async (colorScheme) => {
    const page = await open(testdata('contest'), { colorScheme });
    await pick(page, { 'output_01.txt': lines(upTo(15)), 'output_02.txt': 'junk', 'output_09.txt': '' });
    await page.evaluate(axe.source);
    for (const name of ['input_01.txt', 'input_02.txt', 'input_03.txt']) {
      await page.getByRole('button', { name }).click();
      const { violations } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    }
  },
);

test("a long path takes one line of its row, and is whole in the line's title", async () => {
  const files = { ...standIns('input'), ...within('spring camp/day 1/outputs/', standIns('output')) };
  const from = (await open(folderWith(files))).locator('tbody .from').first();
  expect((await from.boundingBox()).height).toBeLessThan(20);
  expect(await from.getAttribute('title')).toMatch(/spring camp.day 1.outputs.output_01.txt$/);
});
