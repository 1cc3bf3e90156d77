import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { createProject } from '../support/project.js';
import {
  eventually,
  fence,
  openPage,
  overflowsSideways,
  retype,
  startPlayground,
  TUTORIAL,
  tutorialOutput,
} from './support.js';

const PHONE = { viewport: { width: 360, height: 700 } };

describeInBrowser('in a browser', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  describe('a woven page', () => {
    async function openWoven(files, options, source = 'guide.coffee.md') {
      const project = createProject(files);
      expect(await project.rewc(['weave', source, '-o', 'guide.html'])).toMatchObject({ status: 0, stderr: '' });
      const page = await openPage(browser, pathToFileURL(project.path('guide.html')).href, options);
      return { page, editors: page.locator('.cm-content'), outputs: () => page.locator('.output').allTextContents() };
    }

    test('follows edits, and recovers from errors and an endless loop', async () => {
      const blocks = ["greet = (name) ->\n  print 'hi', name.trim()\nshow 1", "greet 'you'", 'show [2]'];
      const { page, editors, outputs } = await openWoven({
        'guide.coffee.md': blocks.map((code) => fence(code)).join(''),
      });
      await eventually(outputs).toEqual(['1', 'hi you\n', '[ 2 ]']);

      await retype(editors.nth(1), "greet 'me'\nx = 1 + * 2");
      await eventually(outputs).toEqual(['1', expect.stringMatching(/^Line 9: /), expect.stringContaining('Not run')]);
      expect(await editors.nth(1).locator('.cm-lintRange-error').textContent()).toBe('*');

      await retype(editors.nth(1), 'greet null');
      await eventually(outputs).toEqual([
        expect.stringMatching(/^1Line 3: TypeError/),
        expect.stringMatching(/^Line 8: TypeError/),
        expect.stringContaining('Not run'),
      ]);

      await retype(editors.nth(1), "greet 'me'\nthrow 'no stack'");
      await eventually(outputs).toEqual([
        '1',
        "hi me\nLine 9: Uncaught 'no stack'",
        expect.stringContaining('Not run'),
      ]);

      await retype(editors.nth(1), "loop print 'again'");
      await eventually(outputs).toEqual(['1', expect.stringMatching(/^again\n[^]*too much output.*endless loop/), '']);

      await page.getByRole('button', { name: 'Reset' }).click();
      await eventually(outputs).toEqual(['1', 'hi you\n', '[ 2 ]']);
    });

    test('puts each output beneath its block, and keeps text as text', async () => {
      const markup = '</script><!--<script><b>bold</b>';
      const { page, editors, outputs } = await openWoven({
        'words.h.coffee': '#declare* "SUM" = ${\n#  return 1 + 2;\n#};\n',
        'guide.coffee.md': [
          fence("#include ./words.h.coffee\nsetTimeout (-> show 'later'), 1"),
          fence(`show '${markup}'`),
          fence('using namespace { unit: 7 }\nshow unit'),
          fence('await sleep 1\nshow SUM, unit', 'coffee solution'),
          fence("show 'never'", '{.COFFEESCRIPT}'),
          fence("showDocument '<h1>Framed</h1>'\nshow origin"),
        ].join(''),
      });
      await eventually(outputs).toEqual(['later', markup, '7', '3 7', 'null']);
      expect(await page.locator('main b').count()).toBe(0);
      expect(await page.frameLocator('.output iframe').locator('h1').textContent()).toBe('Framed');

      expect(await editors.nth(3).isVisible()).toBe(false);
      await page.getByText('Solution').press('Enter');
      expect(await editors.nth(3).isVisible()).toBe(true);
    });

    test('carries the modules and data that it loads', async () => {
      const { outputs } = await openWoven(
        {
          'lib/sizes.coffee': "{ base } = imp './base'\npub large = base * 2\nstd::Main -> print 'not the entry'\n",
          'lib/base.litcoffee': 'Prose.\n\n    export base = 21\n',
          'docs/menu.yaml': 'drink: mocha\n',
          'docs/guide.coffee.md': [
            fence("import { large } from '../lib/sizes'\nshow large"),
            fence("show imp './menu.yaml'\nstd::Main -> print 'the entry'"),
          ].join(''),
        },
        {},
        'docs/guide.coffee.md',
      );
      await eventually(outputs).toEqual(['42', "{ drink: 'mocha' }the entry\n"]);
    });

    test("runs the tutorial, offline, at a phone's width", async () => {
      const { page } = await openWoven({}, { ...PHONE, offline: true }, TUTORIAL);
      await eventually(async () => (await page.locator('.output-text').allTextContents()).join('')).toBe(
        tutorialOutput(),
      );
      expect(await page.frameLocator('.output iframe').locator('li').count()).toBe(3);
      expect(await overflowsSideways(page)).toBe(false);
    });

    test('reads with scripts off', async () => {
      const { page } = await openWoven(
        { 'guide.coffee.md': `# Title\n\n${fence("print '<b>' if yes")}` },
        { javaScriptEnabled: false },
      );
      expect(await page.locator('body').innerText()).toMatch(/^Title\s+print '<b>' if yes\s*$/);
      expect(await page.locator('.tok-keyword').textContent()).toBe('if');
    });
  });

  describe('the playground', () => {
    const partsOf = (page) => ({
      source: page.getByRole('textbox', { name: 'Source' }),
      output: () => page.locator('#output').textContent(),
    });

    test('writes and runs the modern style', async () => {
      const page = await openPage(browser, await startPlayground());
      const { source, output } = partsOf(page);
      const javascript = () => page.locator('#javascript').textContent();
      await retype(source, 'size = null\nconsole.log size ? 7');
      await eventually(javascript).toContain('var size');
      await page.getByRole('checkbox', { name: 'Modern' }).check();
      await eventually(javascript).toMatch(/const size = null;.*size \?\? 7/s);
      await eventually(output).toBe('7\n');
    });

    test('compiles, runs, locates and shares what is typed', async () => {
      const address = await startPlayground();
      const page = await openPage(browser, address);
      const { source, output } = partsOf(page);
      await eventually(output).toContain('a small espresso');

      await retype(source, "word = 'é☕'\nconsole.log word, LUCKY");
      await eventually(output).toMatch(/^main\.coffee:2:\d+: ReferenceError: LUCKY/);

      await page.getByRole('tab', { name: 'main.coffee' }).press('ArrowRight');
      const header = page.getByRole('textbox', { name: 'Header' });
      await retype(header, '#declare* LUCKY');
      await eventually(output).toMatch(/^main\.h\.coffee:1:/);
      await retype(header, '#declare* "LUCKY" = 7;');
      await eventually(output).toBe('é☕ 7\n');

      await page.getByRole('tab', { name: 'main.coffee' }).click();
      await source.getByText('log').click();
      await eventually(() => page.locator('.lit-line').allTextContents()).toEqual(['console.log(word, 7);']);
      await page.getByRole('tab', { name: 'Expansion' }).click();
      await eventually(() => page.locator('#expansion').textContent()).toContain('console.log word, 7');

      await page.getByRole('button', { name: 'Share' }).click();
      const shared = await openPage(browser, page.url());
      await eventually(partsOf(shared).output).toBe('é☕ 7\n');

      await retype(source, 'turns = 0\nturns++ while yes\nshow turns');
      await eventually(output).toContain('endless loop');
      await retype(source, "require('node:fs').readFileSync 'notes'");
      await eventually(output).toMatch(/^main\.coffee:1:.*in a browser/);
      await retype(source, `fetch('${address}', mode: 'no-cors').then (-> show 'reached'), -> show 'refused'`);
      await eventually(output).toBe('refused');

      await retype(source, 'if no');
      await page.keyboard.type("\nshow 'not indented'");
      await page.keyboard.press('Enter');
      await page.keyboard.press('ControlOrMeta+[');
      await page.keyboard.type("show 'outdented'");
      await eventually(output).toBe('outdented');
    });

    test("runs every example from static files, at a phone's width, after a damaged link", async () => {
      const project = createProject();
      await project.rewc(['playground', '--out', 'site']);
      const page = await openPage(browser, `${pathToFileURL(project.path('site/index.html'))}#code=eJy`, PHONE);
      await page.getByText('That link is damaged').waitFor();
      const { output } = partsOf(page);
      const expected = {
        Welcome: 'a large latte\n9',
        'Phantom syntax': 'one.\ntrue',
        Presets: '[ 1, 4, 9, 16, 25 ]',
        Headers: 'The answer is 42.',
        'Functions and macros': '190392490709135',
        'Compile-time macros': 'area got 6 7\n42',
        Modules: 'mocha ml',
        'Namespaces and the library': 'later.',
        JSX: '<li>mocha</li>',
        Types: '250 ml of filter, roast 1',
        Decorators: 'calling brew\n2 shots',
        Extract: 'A small mocha for table 4.',
        Markup: '<h2>Tea &amp; coffee</h2>',
        'Literate source': '42',
      };
      expect(await page.locator('option:enabled').allTextContents()).toEqual(Object.keys(expected));
      const framed = () =>
        page.locator('#output iframe').evaluateAll((frames) => frames.map(({ srcdoc }) => srcdoc).join(''));
      for (const [title, text] of Object.entries(expected)) {
        await page.getByRole('combobox').selectOption(title);
        await eventually(async () => (await output()) + (await framed())).toContain(text);
        expect(await page.locator('.problem').count()).toBe(0);
      }
      expect(await overflowsSideways(page)).toBe(false);
    });
  });
});
