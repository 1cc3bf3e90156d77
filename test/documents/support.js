import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { REWC, ROOT } from '../support/project.js';

export const TUTORIAL = join(ROOT, 'docs/tutorial.coffee.md');

/** The lines that the tutorial says it prints. */
export const tutorialOutput = () =>
  [...readFileSync(TUTORIAL, 'utf8').matchAll(/ # => (.*)/g)].map(([, line]) => `${line}\n`).join('');

export const fence = (code, info = 'coffee') => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

/** Starts `rewc playground` until the test ends, and gives its address. */
export async function startPlayground() {
  const server = spawn(process.execPath, [REWC, 'playground', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => server.kill());
  const [text] = await once(server.stdout, 'data');
  return /http:\S+/.exec(text)[0];
}

/** Opens a page until the test ends. It must throw nothing and, but for itself, load nothing. */
export async function openPage(browser, address, options = {}) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('requestfinished', (request) => {
    if (/^(http|file)/.test(request.url()) && !request.isNavigationRequest()) faults.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);
  return page;
}

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** Replaces an editor's text, as a paste does. */
export async function retype(editor, text) {
  await editor.focus();
  await editor.press('ControlOrMeta+a');
  await editor.page().keyboard.insertText(text);
}

export const overflowsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
