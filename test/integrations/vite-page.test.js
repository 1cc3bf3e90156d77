import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { build, createServer, preview } from 'vite';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { copyExample, eventually } from './support.js';

const LOOPBACK = { host: '127.0.0.1', port: 0 };

describeInBrowser('the Vite page in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function open(server) {
    const page = await browser.newPage();
    onTestFinished(() => page.close().then(() => server.close()));
    const connected = page.waitForEvent('console', { predicate: (line) => line.text().includes('connected') });
    connected.catch(() => {});
    await page.goto(server.resolvedUrls.local[0]);
    const shows = (selector, text) =>
      eventually(async () => expect(await page.textContent(selector, { timeout: 2000 })).toContain(text));
    return { page, shows, connected };
  }
  const serve = async ({ root }) =>
    open(await (await createServer({ root, logLevel: 'silent', server: LOOPBACK })).listen());

  test('follows edits of a header, and shows an error until it is mended', async () => {
    const project = copyExample('vite-page');
    const header = project.read('src/page.h.coffee');
    const { page, shows, connected } = await serve(project);
    await connected;
    await shows('h1', 'Counter');

    project.write({ 'src/page.h.coffee': header.replace("'Counter'", "'Edited'") });
    await shows('h1', 'Edited');
    project.write({ 'src/page.h.coffee': `${header}#declare oops\n` });
    await shows('vite-error-overlay .file', 'page.h.coffee:4');
    project.write({ 'src/page.h.coffee': header.replace('= 1', '= 5') });
    await shows('h1', 'Counter');
    await page.click('button');
    await shows('button', '5 clicks');
  });

  test('recovers when a missing header is created', async () => {
    const project = copyExample('vite-page');
    project.write({ 'src/main.coffee': project.read('src/main.coffee').replace('page.h', 'later.h') });
    const { shows, connected } = await serve(project);
    await connected;
    await shows('vite-error-overlay .message', 'later.h.coffee');
    project.write({ 'src/later.h.coffee': '#declare* "TITLE" = \'Late\';' });
    await shows('h1', 'Late');
  });

  test('works when built', async () => {
    const { root } = copyExample('vite-page');
    await build({ root, logLevel: 'silent' });
    const { page, shows } = await open(await preview({ root, logLevel: 'silent', preview: LOOPBACK }));
    await page.click('button');
    await shows('button', '1 click');
  });
});
