// Run with `npm run test:browser`. It needs `chromium` and `firefox-esr` on the PATH, or their paths in CHROMIUM and FIREFOX.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test, inject } from 'vitest';
import { launchBrowser } from '../testing/browser.js';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../testing/cases.js';
import { runAerobatics, runGrade } from '../testing/commands.js';
import { folderWith, readText, testdata, within, zipOf } from '../testing/files.js';

/**
 * The file runs once for each browser. In Firefox we cannot emulate a colour scheme or touch, drop a real folder, or
 * catch a download.
 */
const IS_FIREFOX = inject('browser') === 'firefox';
const SCHEMES = IS_FIREFOX ? ['light'] : ['light', 'dark'];

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

const open = (folder, options, ...flags) => openWritten(['view', ...(folder ? [folder] : []), ...flags], options);

/** Opens the page that a command writes. No test may leave an error, or a request for anything else. */
async function openWritten(words, options = {}) {
  const file = join(folderWith(), 'page.html');
  await runAerobatics([...words, '-o', file]);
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
  const { cases } = JSON.parse((await runGrade([testdata('contest'), '--json'])).stdout);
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

  await press('Tab', 'Tab', 'Tab', 'ArrowLeft', 'ArrowLeft');
  expect(await page.textContent('#position')).toBe(
    'Stop 5 of 7, checkpoint 6: 68.198°, between 7 and 4 (output line 5)',
  );
  expect(await stopsOf(page)).toHaveLength(5);

  await press('End', ...Array(7).fill('Tab'), 'Enter');
  expect(await page.textContent('#position')).toContain('Stop 6 of 7, checkpoint 4: 71.565°');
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
    'Stop 7 of 7, checkpoint 2: end (output line 7)',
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
  expect(await page.textContent('#name'), 'it opens on a case that has a route').toBe('b.in');
  await page.click('[data-case]');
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

test.skipIf(IS_FIREFOX)('fits a narrow screen, and follows the colour scheme', async () => {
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
        // Firefox empties the clipboard data of an event that a script has made.
        const paste = Object.assign(new Event(type), { clipboardData: transfer });
        document.dispatchEvent(type === 'drop' ? new DragEvent(type, { dataTransfer: transfer }) : paste);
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
  const { cases } = JSON.parse((await runGrade([testdata('contest'), '--json'])).stdout);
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
    expect(await page.textContent('#reason')).toBe(
      JSON.parse((await runGrade(['--json'], { cwd })).stdout).cases[0].message.replace(/; --lenient.*/, ''),
    );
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

test.skipIf(IS_FIREFOX)('the saved picture is the one that the command draws', async () => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': readFileSync(testdata('wrong', 'duplicate.txt')) });
  const page = await open(cwd);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  await runAerobatics(['view', '.', '-o', 'a.svg'], { cwd });
  expect([download.suggestedFilename(), readText(await download.path())]).toEqual(['a.svg', readText(cwd, 'a.svg')]);
  expect(await page.locator('#map .of-fault').allTextContents()).toEqual(['#3 repeated', '#6 missing']);
});

test.skipIf(IS_FIREFOX)('a folder that is really dropped is read, and each row says where it is from', async () => {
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

test.each(SCHEMES)('axe-core finds no fault in the %s scheme, whichever row is chosen', async (colorScheme) => {
  const page = await open(testdata('contest'), { colorScheme });
  await pick(page, { 'output_01.txt': lines(upTo(15)), 'output_02.txt': 'junk', 'output_09.txt': '' });
  await page.evaluate(axe.source);
  for (const name of ['input_01.txt', 'input_02.txt', 'input_03.txt']) {
    await page.getByRole('button', { name }).click();
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  }
});

test("a long path takes one line of its row, and is whole in the line's title", async () => {
  const files = { ...standIns('input'), ...within('spring camp/day 1/outputs/', standIns('output')) };
  const from = (await open(folderWith(files))).locator('tbody .from').first();
  expect((await from.boundingBox()).height).toBeLessThan(20);
  expect(await from.getAttribute('title')).toMatch(/spring camp.day 1.outputs.output_01.txt$/);
});

const routeOf = (id) =>
  String(contestFile(`output_0${id}.txt`))
    .trim()
    .split('\n');
const totalOn = (page) => page.textContent('.total');

test('a broken route under an odd name goes to its own case, and the mended file or Undo repairs that', async () => {
  const page = await open(testdata('contest'));
  const broken = { 'answer.txt': lines(routeOf(2).with(5, routeOf(2)[1])) };
  await pick(page, broken);
  expect(await page.textContent('#name')).toBe('input_02.txt');
  expect(await page.textContent('#reason')).toContain('is visited twice');
  expect(await totalOn(page)).toContain('85 / 100');
  await pick(page, { 'answer.txt': lines(routeOf(2)) });
  expect(await totalOn(page)).toContain('100 / 100');

  await pick(page, broken);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await totalOn(page)).toContain('100 / 100');
});

test('each of several broken files is named with its cause, and stray words change nothing', async () => {
  const page = await open(testdata('contest'));
  const said = await pick(page, { 'monday.txt': '', 'x.txt': 'Traceback', 'y.txt': routeOf(3).join(', ') });
  expect(said.join('\n')).toMatch(
    /y.txt, line 1: [^]*monday.txt: the file is empty[^]*x.txt, line 1: found "Traceback"/,
  );
  await page.click('#undo');
  expect(await send(page, 'drop', null, 'Total: 100 / 100')).toContain('nothing has changed');
  expect(await totalOn(page)).toContain('100 / 100');
});

test('a zip with odd names gets advice that needs no command line', async () => {
  const said = await pick(await open(testdata('contest')), { 'a.zip': zipOf({ 'mine.txt': lines(routeOf(1)) }) });
  expect(said.join()).toMatch(/would not take mine.txt. Make a new zip/);
  expect(said.join()).not.toContain('aerobatics');
});

test('a chosen turn has the neighbours and the line that grade gives, and + then zooms', async () => {
  const cwd = folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': `\n\n${SAMPLE_OUTPUT}` });
  const page = await open(cwd);
  await page.click('#sharpest button');
  expect(await page.textContent('#position')).toContain(
    /between .*/.exec((await runGrade(['a.in', 'a.out'], { cwd })).stdout)[0],
  );
  const before = await stopsOf(page);
  await page.keyboard.press('+');
  expect(span(await stopsOf(page))).toBeGreaterThan(span(before));
});

test('the histogram is read by keyboard and by touch', async () => {
  const page = await open(testdata('sample'), { hasTouch: !IS_FIREFOX });
  // The sample's sharpest angles are 68.2° and 71.6°, and its bins are 3° wide.
  expect(await page.textContent('#bin')).toBe('66° to 69°: 1 turn');
  await page.press('#histogram', 'ArrowRight');
  expect(await page.textContent('#bin')).toBe('69° to 72°: 1 turn');
  await page[IS_FIREFOX ? 'click' : 'tap']('#histogram', { position: { x: 5, y: 50 } });
  expect(await page.textContent('#bin')).toBe('66° to 69°: 1 turn');
});

test.each([
  [844, 390],
  [1024, 700],
  [320, 568],
])('at %d × %d, the whole map and the whole table fit, and a finger can hit the buttons', async (width, height) => {
  const page = await open(testdata('contest'), { viewport: { width, height } });
  await page.click('#sharpest button');
  const map = await page.locator('#map').boundingBox();
  expect(map.height).toBeLessThan(height);
  expect(
    await page.$eval(
      '#scores',
      (box) => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight + 1,
    ),
  ).toBe(true);
  // WCAG's enhanced target size.
  const sizes = await page.$$eval('main button, aside button, #choose', (all) =>
    all.filter((one) => one.checkVisibility()).map((one) => Math.min(one.offsetWidth, one.offsetHeight)),
  );
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);
});

const HOSTILE = `<img src=x onerror=alert(1)> & #1`;

function openClass(options) {
  const bob = { 'output_01.txt': contestFile('output_01.txt'), 'output_02.txt': '' };
  const folder = folderWith({ ...within('ann/', standIns('output')), ...within(`${HOSTILE}/`, bob) });
  return openWritten(['standings', testdata('contest'), folder], options);
}

test("a class's page shows the chosen contestant's table and reasons, and keeps the choice in the URL", async () => {
  const page = await openClass();
  expect(await page.locator('#standings td:last-child').allTextContents()).toEqual(['100', '10']);
  expect(await totalOn(page)).toContain('100 / 100');
  await page.getByRole('button', { name: HOSTILE }).click();
  await page.getByRole('button', { name: 'input_01.txt' }).click();
  expect(await stopsOf(page)).toHaveLength(15);
  await page.getByRole('button', { name: 'input_02.txt' }).click();
  await page.reload();
  expect(await page.textContent('h1')).toBe(HOSTILE);
  expect(await totalOn(page)).toContain('10 / 100');
  expect(await page.textContent('#reason')).toContain('the file is empty');
  expect(await page.locator('img').count()).toBe(0);
});

test.each(SCHEMES)("axe-core finds no fault in a class's page in the %s scheme", async (colorScheme) => {
  const page = await openClass({ colorScheme });
  await page.getByRole('button', { name: HOSTILE }).click();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

/** Student 01 has full marks. Each other has an empty output 4, a poor output 2, and no output 1. */
function openStudents(count, options, ...flags) {
  const weak = {
    'out_LATE_4401/output_02.txt': lines(upTo(200)),
    'output_04.txt': '',
    'output_03.txt': contestFile('output_03.txt'),
  };
  const routes = {
    ...weak,
    'output_05.txt': contestFile('output_05.txt'),
    'output_06.txt': contestFile('output_06.txt'),
  };
  const folders = upTo(count).map((id) =>
    within(`Student ${String(id).padStart(2, '0')}/`, id === 1 ? standIns('output') : routes),
  );
  return openWritten(['standings', testdata('contest'), folderWith(Object.assign({}, ...folders)), ...flags], options);
}

const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const chosenOn = async (page) => [await page.textContent('#student-name'), await page.textContent('#name')];
const cellOf = (page, student, subtask) =>
  page
    .locator('#board tr', { hasText: student })
    .locator('.by-case')
    .nth(subtask - 1);
/** Whether all of the element is on the screen, and nothing has clipped or covered its first and last line. */
const isInSight = (locator) =>
  locator.evaluate((one) => {
    const { left, top, bottom } = one.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => one.contains(document.elementFromPoint(left + 4, y)));
  });

test('twelve students fit a projector, and on paper nobody is cut off', async () => {
  const page = await openStudents(12, PROJECTOR);
  expect(await isInSight(page.locator('#board tbody tr').last())).toBe(true);
  expect(await page.$eval('#board', (board) => board.scrollWidth - board.clientWidth)).toBe(0);
  expect(await page.innerText('#board thead')).toMatch(/1\s+10 pts\s+2\s+15 pts/);
  const colours = await Promise.all(
    [1, 2, 3, 4].map((id) => cellOf(page, 'Student 02', id).evaluate((one) => getComputedStyle(one).backgroundColor)),
  );
  expect(new Set(colours).size).toBe(4);
  if (IS_FIREFOX) return;
  await page.setViewportSize({ width: 700, height: 300 });
  await page.emulateMedia({ media: 'print' });
  expect(await page.$eval('#board', (board) => board.scrollHeight - board.clientHeight)).toBe(0);
});

test('a score opens its case, a name the weakest with its reason, and Back and Forward go through the choices', async () => {
  const page = await openStudents(4, PROJECTOR);
  await cellOf(page, 'Student 02', 3).click();
  expect(await chosenOn(page)).toEqual(['Student 02', 'input_03.txt']);
  await page.getByRole('button', { name: 'Student 03' }).click();
  expect([...(await chosenOn(page)), await isInSight(page.locator('#reason'))]).toEqual([
    'Student 03',
    'input_04.txt',
    true,
  ]);
  await page.getByRole('button', { name: 'Student 04' }).click();
  await page.evaluate(() => history.back());
  await expect.poll(() => page.title()).toBe('Aerobatics: Student 03, input_04.txt');
  await page.evaluate(() => history.forward());
  await expect.poll(() => page.textContent('#student-name')).toBe('Student 04');
  await page.evaluate(() => (location.hash = '#Nobody%/input_01.txt'));
  await expect.poll(() => page.textContent('#absent')).toContain('no "Nobody%"');
  await page.reload();
  expect(await isInSight(page.locator('#absent'))).toBe(true);
});

test('one of 200 is found by the search box and the arrow keys', async () => {
  const page = await openStudents(200, PROJECTOR);
  await page.keyboard.press('Tab');
  await page.keyboard.type('dent 10');
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await chosenOn(page)).toEqual(['Student 101', 'input_03.txt']);
  await page.fill('#find', '');
  expect(await isInSight(page.locator('#board tr', { hasText: 'Student 101' }))).toBe(true);
});

test('the next student is shown at the same place of the map, and names the saved picture', async () => {
  const page = await openStudents(3, { viewport: { width: 390, height: 844 } });
  await page.getByRole('button', { name: 'input_03.txt' }).click();
  await page.click('#sharpest button');
  const before = await stopsOf(page);
  const caption = await page.textContent('#position');
  await page.click('#next');
  expect(await page.textContent('#position')).toBe(caption);
  expect([await chosenOn(page), await stopsOf(page)]).toEqual([['Student 02', 'input_03.txt'], before]);
  expect(await isInSight(page.locator('#map'))).toBe(true);
  if (IS_FIREFOX) return;
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  expect(download.suggestedFilename()).toBe('Student 02, input_03.svg');
  expect(readText(await download.path())).toContain('>Student 02, input_03.txt<');
});

test('--angles puts Z into the cells, and no path is shown until it is asked for', async () => {
  const page = await openStudents(2, PROJECTOR, '--angles');
  expect(await cellOf(page, 'Student 01', 1).textContent()).toBe('107.84°');
  await cellOf(page, 'Student 02', 2).click();
  expect(await page.innerText('body')).not.toMatch(/LATE|Student 02.out/);
  await page.check('#files');
  expect(await page.textContent('#from')).toContain('out_LATE_4401');
});

test.each([1, 40_000])(
  'an output with 3 routes, %d times over, opens on the best, and can be stepped and played',
  async (times) => {
    const printed = `${lines(upTo(7))}${SAMPLE_OUTPUT}iteration 3\n${lines(upTo(7))}`.repeat(times);
    const written = await open(folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': printed }));
    const dropped = await open(null);
    await pick(dropped, { 'anneal.txt': printed });
    for (const page of [written, dropped]) {
      expect(await page.innerText('#steps')).toMatch(new RegExp(`route 2 of ${3 * times}, the best\\s+Z = 68.198°`));
      expect(await page.innerText('#summary')).toContain('invalid');
    }
    await dropped.press('#step', 'ArrowLeft');
    expect(await dropped.textContent('#steps')).toMatch(/route 1 of .*Z = 35.837°/);
    await dropped.click('#watch');
    await expect.poll(() => dropped.textContent('#steps')).not.toContain('route 1 of');
    await dropped.click('#best');
    await dropped.evaluate(axe.source);
    expect((await dropped.evaluate('axe.run()')).violations.map(({ id }) => id)).toEqual([]);
  },
);

test.each([390, 430])('at %d px, each button holds its words', async (width) => {
  const page = await open(testdata('sample'), { viewport: { width, height: 800 } });
  await pick(page, { 'output.txt': lines(upTo(7)) });
  expect(await page.$$eval('#dropping button', (all) => all.map((one) => one.scrollWidth - one.clientWidth))).toEqual([
    0, 0,
  ]);
});

test('during a flight, neither the map nor Pause moves', async () => {
  const page = await open(testdata('contest'), { viewport: { width: 1536, height: 730 } });
  await page.getByRole('button', { name: 'input_04.txt' }).click();
  const boxes = new Set();
  for (const position of ['0', '5', '500', '999']) {
    await page.fill('#slider', position);
    boxes.add(JSON.stringify([await page.locator('#map').boundingBox(), await page.locator('#play').boundingBox()]));
  }
  expect(boxes.size).toBe(1);
});

test.skipIf(IS_FIREFOX)('a finger on the whole map does not drag it', async () => {
  const page = await open(testdata('sample'), { viewport: { width: 390, height: 844 }, hasTouch: true });
  const before = await stopsOf(page);
  const { x, y } = await page.locator('#map').boundingBox();
  const browserTools = await page.context().newCDPSession(page);
  for (const [type, down] of [
    ['touchStart', 200],
    ['touchMove', 190],
    ['touchMove', 150],
  ]) {
    await browserTools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + down, y: y + down }] });
  }
  expect(await stopsOf(page)).toEqual(before);
});

test('on a low screen, a warning is in sight', async () => {
  const page = await open(testdata('contest'), { viewport: { width: 1280, height: 600 } });
  await pick(page, { ...standIns('output'), 'output_02.txt': '' });
  expect(await isInSight(page.locator('#notices .warning'))).toBe(true);
});

test('after Fit, the ring is on the sharpest turn again', async () => {
  const page = await open(testdata('contest'));
  const sharpest = await page.textContent('#map .of-sharpest');
  await page.locator('#sharpest button').nth(6).click();
  expect(await page.textContent('#legend')).toContain('the chosen turn');
  await page.click('#fit');
  expect(await page.textContent('#map .of-sharpest')).toBe(sharpest);
});

test('a cut route is held to its own N, and a zip without outputs gets its cause', async () => {
  const page = await open(testdata('contest'));
  expect((await pick(page, { 'odd.txt': lines(routeOf(4).slice(0, 300)) })).join()).toContain('expected 1000');
  expect((await pick(page, { 'a.zip': zipOf({ 'main.cpp': 'int main;' }) })).join()).toContain(
    'a.zip holds no outputs',
  );
});

test('the labels of a broken route do not cover each other', async () => {
  const input = lines(['5 90', '0 0', '1000 0', '1001 0', '1002 0', '500 900']);
  const page = await open(folderWith({ 'a.in': input, 'a.out': lines([1, 5]) }));
  const boxes = await page.$$eval('#map .of-fault', (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const covers = (a, b) => a !== b && a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 14;
  expect([boxes.length, boxes.some((a) => boxes.some((b) => covers(a, b)))]).toEqual([3, false]);
});

const searchOf = (routes) => routes.map(lines).join('');
/** Twenty-one routes for input 3. The fifth visits a checkpoint twice, and the ninth is the only good route. */
const SEARCH_FOR_3 = searchOf(upTo(21).map((id) => ({ 5: upTo(200).with(5, 2), 9: routeOf(3) })[id] ?? upTo(200)));

test('files given together get a true gain, and an unused zip is named', async () => {
  const page = await open(folderWith({ ...standIns('input'), ...standIns('output'), 'output_04.txt': '' }));
  const perfect = zipOf(standIns('output'));
  const said = await pick(page, { 'all.zip': perfect, 'output_01.txt': '' });
  expect(await totalOn(page)).toContain('70 / 100');
  expect(said.join()).toMatch(/all.zip .* subtasks 1 and 4, worth 30 more points/);
  const poor = zipOf({ 'output_01.txt': lines(upTo(15)) });
  expect((await pick(page, { 'all.zip': perfect, 'old.zip': poor })).join()).toContain('left out old.zip');
});

test('a file of poor routes goes to the chosen case, and Undo names the row', async () => {
  const page = await open(testdata('contest'));
  await page.selectOption('#case', 'input_03.txt');
  await pick(page, { 'log.txt': lines(upTo(200)).repeat(5) });
  expect(await page.locator('td.verdict').allTextContents()).toEqual(Array(6).fill('full').with(2, 'invalid'));
  expect((await give(page, () => page.click('#undo'))).slice(1)).toEqual([
    expect.stringMatching(/^input_03.txt: .*invalid → 137/),
  ]);
});

test('a route for other points gets a warning, and is not called better', async () => {
  const page = await open(folderWith({ 'input_02.txt': contestFile('input_02.txt'), 'output_02.txt': '' }));
  const said = (await pick(page, { 'output_03.txt': contestFile('output_03.txt') })).join();
  expect(said).toMatch(/output_03.txt .* random order/);
  expect(said).not.toContain('better');
});

test('the first outputs open the weakest case, and later outputs keep the chosen case', async () => {
  const page = await open(folderWith(standIns('input')));
  const outputs = { ...standIns('output'), 'output_05.txt': lines(upTo(1000)) };
  await pick(page, outputs);
  expect(await page.inputValue('#case')).toBe('input_05.txt');
  await page.selectOption('#case', 'input_02.txt');
  await pick(page, outputs);
  expect(await page.inputValue('#case')).toBe('input_02.txt');
});

test("on a phone, a search's figures are beside its slider, and the route shown can be saved", async () => {
  const folder = folderWith({ ...standIns('input'), 'output_03.txt': SEARCH_FOR_3 });
  const page = await open(folder, { viewport: { width: 390, height: 844 } });
  await page.locator('#panel').evaluate((panel) => panel.scrollIntoView());
  for (const part of ['#case', '#map', '#position', '#step-facts', '#step', '#save-route']) {
    expect(await isInSight(page.locator(part)), part).toBe(true);
  }
  expect(await page.textContent('#step-facts')).toContain('route 9 of 21');
  expect(await page.textContent('#plot')).toContain('Z0 = 134°');
  await page.press('#step', 'ArrowLeft');
  if (IS_FIREFOX) return;
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save-route')]);
  expect([download.suggestedFilename(), readText(await download.path())]).toEqual(['output_03.txt', lines(upTo(200))]);
});

test('the caption opens on the sharpest turn, and a click selects a marked turn until the case changes', async () => {
  const page = await open(
    folderWith({ 'a.in': SAMPLE_INPUT, 'a.out': SAMPLE_OUTPUT, 'b.in': SAMPLE_INPUT, 'b.out': SAMPLE_OUTPUT }),
  );
  const sharpest = 'checkpoint 6: 68.198°, between 7 and 4 (output line 5)';
  expect(await page.textContent('#position')).toContain(sharpest);
  const stops = await stopsOf(page);
  const clickOn = ([x, y]) => page.click('#map', { position: { x, y } });
  await clickOn(stops[1]);
  expect(await page.textContent('#position'), 'after a click on a turn that has no mark').toContain(sharpest);
  await clickOn(stops[5]);
  expect(await page.textContent('#position')).toContain('checkpoint 4: 71.565°, between 6 and 2 (output line 6)');
  expect(await stopsOf(page)).toEqual(stops);
  await page.selectOption('#case', 'b.in');
  expect(await page.textContent('#position')).toContain(sharpest);
});

const LONG_NAME = 'Maria de los Angeles Fernanda Guadalupe Concepcion Wolfeschlegel';

/** A class in which case 3 is full, invalid, a search, missing, swapped with case 2, and in a damaged zip. */
function openMixedClass(options) {
  const student = (name, changes) => within(`${name}/`, { ...standIns('output'), ...changes });
  const folder = folderWith({
    ...student('Søren Berg', {}),
    ...student('Søren Bergmann', { 'output_03.txt': lines(upTo(150)) }),
    ...student('Search', { 'output_03.txt': SEARCH_FOR_3 }),
    ...student(LONG_NAME, { 'output_03.txt': null }),
    ...within('Swap/LATE/', {
      'output_02.txt': contestFile('output_03.txt'),
      'output_03.txt': contestFile('output_02.txt'),
    }),
    'Berg.zip': 'junk',
  });
  return openWritten(['standings', testdata('contest'), folder], options);
}

test.each([
  [390, 844],
  [1000, 700],
  [1280, 720],
])('at %d × %d, stepping through a class moves neither the panel nor the history', async (width, height) => {
  const page = await openMixedClass({ viewport: { width, height } });
  await page.getByRole('button', { name: 'Søren Berg', exact: true }).click();
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  const layout = async () => [
    ...(await Promise.all(['#panel', '#case', '#map', '#fit'].map((part) => page.locator(part).boundingBox()))),
    await page.evaluate(() => history.length),
  ];
  const first = await layout();
  for (const step of upTo(5)) {
    if (step === 4) await page.focus('#next');
    await page.keyboard.press('ArrowDown');
    expect(await layout()).toEqual(first);
  }
  expect(await chosenOn(page)).toEqual(['Berg', 'input_03.txt']);
  for (const part of ['#student', '#case', '#map', '#reason', '#fit']) {
    expect(await isInSight(page.locator(part)), part).toBe(true);
  }
});

test('mixed-up names and a damaged zip are explained beside the route, without paths', async () => {
  const page = await openMixedClass(PROJECTOR);
  await cellOf(page, 'Swap', 2).click();
  expect(await page.textContent('#warnings')).toMatch(/names look mixed up.* 30 more points/);
  expect(await isInSight(page.locator('#warnings'))).toBe(true);
  expect(await page.innerText('body')).not.toContain('LATE');
  await page.evaluate(axe.source);
  expect((await page.evaluate('axe.run()')).violations.map(({ id }) => id)).toEqual([]);
  await cellOf(page, 'Swap', 1).click();
  expect(await page.textContent('#warnings')).toBe('');

  // Three names contain this word, and the exact match ranks last.
  await page.fill('#find', 'berg');
  await page.keyboard.press('Enter');
  expect(await page.textContent('#student-name')).toBe('Berg');
  expect(await page.textContent('#reason')).toMatch(/^the submitted zip: .*damaged/);
  expect(await page.innerText('body')).not.toContain('output_0');
});

test('a long name keeps its surname, and a filtered dark page prints everyone in dark text', async () => {
  const page = await openMixedClass({ viewport: { width: 390, height: 844 }, colorScheme: SCHEMES.at(-1) });
  const name = page.getByRole('button', { name: LONG_NAME });
  await name.click();
  for (const shown of [name, page.locator('#student-name')]) {
    expect(await shown.textContent()).toMatch(/^Maria.*Wolfeschlegel$/);
    expect(
      await shown.evaluate((one) => one.scrollWidth <= one.clientWidth && one.scrollHeight <= one.clientHeight + 2),
    ).toBe(true);
  }
  await page.fill('#find', 'berg soren');
  expect(await page.locator('#board .name:visible').count()).toBe(2);
  if (IS_FIREFOX) return;
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('#board .name:visible').count()).toBe(6);
  expect(await name.evaluate((one) => Number(/\d+/.exec(getComputedStyle(one).color)))).toBeLessThan(64);
});

test("a scoreboard for one input heads its total with that input's points", async () => {
  const folder = folderWith({ ...within('ann/', standIns('output')), ...within('bob/', standIns('output')) });
  const page = await openWritten(['standings', testdata('contest', 'input_02.txt'), folder]);
  expect(await page.textContent('#board th:last-child small')).toBe('15 pts');
});

test('the arrow keys still step through the students after a click on a zoom button', async () => {
  const page = await openStudents(3, PROJECTOR);
  await page.click('#zoom-in');
  await page.keyboard.press('ArrowDown');
  expect(await page.textContent('#student-name')).toBe('Student 02');
});

test('on a small screen, a click on a row brings its map into sight', async () => {
  const page = await open(testdata('contest'), { viewport: { width: 1000, height: 700 } });
  await page.getByRole('button', { name: 'input_03.txt' }).click();
  expect(await isInSight(page.locator('.frame'))).toBe(true);
});
