import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { describe } from 'vitest';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

if (!executablePath) {
  if (process.env.REWC_REQUIRE_BROWSER)
    throw new Error('The browser tests are required, but no Chromium is on the PATH.');
  console.warn('Browser tests were skipped: no Chromium is on the PATH.');
}

/** `describe`, for tests that need Chromium. */
export const describeInBrowser = describe.runIf(executablePath);

export const launchBrowser = () =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'] });
