import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../testing/browser.js';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { runAerobatics } from '../testing/commands.js';
import { ROOT } from '../testing/files.js';

test('the core entry can be bundled for a browser, where it grades, ranks and generates', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "import * as core from 'aerobatics-grader/core'; window.core = core;", resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });

  const seen = await page.evaluate(
    ([input, output]) => {
      const { formatInput, generate, grade, InputError, rank } = globalThis.core;
      const valid = grade(new TextEncoder().encode(input), output, { points: 10 });
      const invalid = grade(input, Uint16Array.of(1, 2, 3, 4, 5, 6, 6), { points: 10 });
      const contestant = (name, result) => ({ name, submissions: [{ cases: [result] }] });
      const ranked = rank([contestant('second', invalid), contestant('first', valid)]);
      let rejectsBadInput = false;
      try {
        grade('not an input', output);
      } catch (error) {
        rejectsBadInput = error instanceof InputError;
      }
      const generated = formatInput(generate({ n: 50, z0: 120, seed: 3 }));
      return { valid, invalid, ranked, rejectsBadInput, generated };
    },
    [SAMPLE_INPUT, SAMPLE_OUTPUT],
  );

  // The task's statement gives 68.19859° and 61.5 % for the sample.
  expect(seen).toMatchObject({
    valid: { status: 'partial', z: expect.closeTo(68.19859, 5), score: expect.closeTo(6.15, 2) },
    invalid: { status: 'invalid', score: 0, message: expect.stringContaining('checkpoint 6') },
    ranked: [
      { rank: 1, name: 'first' },
      { rank: 2, name: 'second' },
    ],
    rejectsBadInput: true,
    generated: (await runAerobatics('gen --n 50 --z0 120 --seed 3'.split(' '))).stdout,
  });
});
