import { chromium, firefox } from 'playwright-core';
import { inject } from 'vitest';
import which from 'which';

/** Starts `chromium` or `firefox-esr` from the PATH, or from its path in the variable CHROMIUM or FIREFOX. */
export function launchBrowser() {
  const isFirefox = inject('browser') === 'firefox';
  const [variable, name] = isFirefox ? ['FIREFOX', 'firefox-esr'] : ['CHROMIUM', 'chromium'];
  const executablePath = process.env[variable] ?? which.sync(name, { nothrow: true });
  if (!executablePath) throw new Error(`Install ${name}, or set ${variable} to its path.`);
  // This channel drives Mozilla's own builds, through WebDriver BiDi. Playwright stays at 1.64, since later releases send a
  // command that Firefox ESR lacks.
  return isFirefox ? firefox.launch({ executablePath, channel: 'moz-firefox' }) : chromium.launch({ executablePath });
}
