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

  async function serveBuilt({ root }) {
    await build({ root, logLevel: 'silent' });
    return open(await preview({ root, logLevel: 'silent', preview: LOOPBACK }));
  }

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

  test.each(['served', 'built'])('runs workers and finds source from the root with no ending, when %s', async (how) => {
    const project = copyExample('vite-page');
    project.write({
      'src/main.coffee': [
        "import Imported from './work.coffee?worker'",
        "import { labelOf } from '/src/label'",
        "named = new Worker new URL('./work.coffee', import.meta.url), type: 'module'",
        'for worker in [named, new Imported()]',
        "  worker.onmessage = ({ data }) -> document.querySelector('h1').append labelOf(data), ';'",
      ].join('\n'),
      'src/work.coffee': 'std::Main -> postMessage (n for n in [1..3]).length',
    });
    const { shows } = await (how === 'served' ? serve(project) : serveBuilt(project));
    await shows('h1', '3 clicks;3 clicks;');
  });

  test('works when built', async () => {
    const { page, shows } = await serveBuilt(copyExample('vite-page'));
    await page.click('button');
    await shows('button', '1 click');
  });
});
