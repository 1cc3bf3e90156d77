import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { ROOT } from '../support/project.js';
import { build, createProjectWithPackages, outputOf } from './support.js';

function buildFixture(name) {
  const folder = join(ROOT, 'fixtures/markup', name);
  const files = readdirSync(folder).map((file) => [`src/${file}`, readFileSync(join(folder, file))]);
  return build(createProjectWithPackages(Object.fromEntries(files)));
}

const bundles = new Map();

/** A built program of a fixture with all that it imports, as a script for a browser. */
async function scriptOf(fixture, name) {
  if (!bundles.has(name)) {
    const project = await buildFixture(fixture);
    // One of space-pen's dependencies expects Node's `global`.
    const options = { bundle: true, write: false, define: { global: 'globalThis' } };
    const { outputFiles } = await bundle({ ...options, entryPoints: [project.path(`dist/${name}.js`)] });
    bundles.set(name, outputFiles[0].text);
  }
  return bundles.get(name);
}

describe('programs for template libraries', () => {
  it('run against coffee-views and teacup', async () => {
    const project = await buildFixture('libraries');
    expect(await outputOf(project, 'coffee-views')).toBe(
      '<article><h1>Rye bread</h1><p>Heat the oven</p><p>Knead</p><p>Bake</p><p>Let it cool</p></article>\n',
    );
    expect(await outputOf(project, 'teacup')).toBe(
      '<ul id="pantry" class="list"><li>oats &amp; bran</li><li>salt<span class="missing">buy</span></li></ul>\n',
    );
  });
});

describeInBrowser('in a browser', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function open(fixture, name = fixture) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(() => page.close());
    await page.addScriptTag({ content: await scriptOf(fixture, name) });
    expect(errors).toEqual([]);
    return page;
  }

  const withViews = async (action) => (await open('views')).evaluate(action);

  it.each(['space-pen', 'simple', 'domodel'])('runs a program for %s', async (name) => {
    const page = await open('libraries', name);
    await page.click('.tally button');
    await page.click('.tally button');
    expect(await page.locator('.tally > *').allTextContents()).toEqual(['Visits', '6', 'More']);
  });

  it('parses text as text, wherever it was put', async () => {
    const parsed = await withViews(() =>
      window.pages.map(({ value, html }) => {
        const holder = Object.assign(document.createElement('div'), { innerHTML: html });
        const textOf = (selector) => holder.querySelector(selector).textContent;
        const texts = [holder.firstChild.title, textOf('p'), JSON.parse(textOf('script')), textOf('textarea')];
        const names = [...holder.querySelectorAll('*')].map((element) => element.localName).join(' ');
        return { value, texts, names, attributes: holder.querySelector('span').attributes.length };
      }),
    );
    expect(parsed).not.toEqual([]);
    for (const { value, ...found } of parsed) {
      const names = 'p span script style textarea svg style noscript footer';
      expect(found).toEqual({ texts: [value, value, value, value], names, attributes: 1 });
    }
  });

  it('builds a view with its outlets and subviews', async () => {
    const found = await withViews(() => {
      const view = new window.Roster({ heading: '<Crew>' }, ['Ada', 'Bo']);
      return {
        heading: view.heading.outerHTML,
        initialized: [view.options, view.size],
        cells: view.findAll('tbody > tr > td').map((cell) => cell.textContent),
        subview: [view.find('tr') === view.row0.element, view.row1.parentView === view, 'cell' in view],
        button: view.find('button').outerHTML,
      };
    });
    expect(found).toEqual({
      heading: '<h1>&lt;Crew&gt;</h1>',
      initialized: [{ heading: '<Crew>' }, 2],
      cells: ['Ada', 'Bo'],
      subview: [true, true, false],
      button: '<button command="close">Close</button>',
    });
  });

  it('calls methods and listeners for events', async () => {
    const log = await withViews(() => {
      const view = new window.Roster({}, ['Ada']);
      const always = () => window.log.push('on');
      view.on('click', always).once('click', () => window.log.push('once'));
      view.row0.cell.click();
      view.element.click();
      view.off('click', always).element.click();
      view.find('button').dispatchEvent(new Event('pointerdown'));
      return window.log;
    });
    expect(log).toEqual(['click tr Ada', 'on', 'once', 'on', 'pressed 1']);
  });

  it('tells views at once when they enter and leave the document, also in a shadow tree', async () => {
    const log = await withViews(() => {
      const holder = document.createElement('div');
      holder.attachShadow({ mode: 'closed' }).append(new window.Roster({}, ['Ada']).element);
      window.log.push('outside');
      document.body.append(holder);
      window.log.push('inside');
      document.body.innerHTML = '';
      document.body.append(holder);
      return [...window.log];
    });
    expect(log).toEqual(['outside', 'attached Ada true', 'inside', 'detached Ada false', 'attached Ada true']);
  });

  it('tells a view whose root cannot be customized', async () => {
    const log = await withViews(async () => {
      const { element } = new window.Icon();
      for (const change of [
        () => document.body.append(element),
        () => document.body.append('x'),
        () => element.remove(),
      ]) {
        change();
        await Promise.resolve();
      }
      return window.log;
    });
    expect(log).toEqual(['icon in', 'icon out']);
  });

  it('renders markup without a class', async () => {
    const found = await withViews(() => {
      const { View, $$, Twins, Icon } = window;
      function item() {
        this.li(() => this.subview('icon', new Icon()));
      }
      const cell = View.buildDOMFromHTML('<td>x</td>');
      return [View.render(item).outerHTML, View.renderHtml(item), $$(Twins.content).childNodes.length, cell.localName];
    });
    const item = '<li><svg><circle r="1"></circle></svg></li>';
    expect(found).toEqual([item, item, 2, 'td']);
  });

  it.each(
    Object.entries({
      nested:
        '<div class="harbour"><h1>Port A</h1><ol><li class="deep">North</li><li class="shallow">South</li></ol>' +
        '<span>red 7</span></div>',
      outlets: ['h1', 'North', true, true],
      events: ['click North', 'keypress shallow', 'keydown harbour'],
      parameters: ['<div><h1>Fleet</h1><ol><li>Tern</li><li>Gull</li></ol></div>', 'Fleet'],
      construction: 1,
      appending: ['Tern', 'Gull', 'Skua', 'Auk'],
      listeners: ['FleetTernGull', 'once', 'FleetTernGull'],
      words: '<balloon kind="warning">&lt;low&gt; tide</balloon><b>today</b><p>&lt;&amp;&gt;</p>',
      freeform: '<li>Ferry<em>Puffin</em></li>',
      rendering: ['<p>x</p>', '<p><img alt="x" /></p>'],
      image: ['img', 'image', '<img alt="Pier"><svg><image width="2"></image></svg><p>after</p>'],
    }),
  )('runs a program in the style of space-view: %s', async (name, expected) => {
    const page = await open('views', 'harbour');
    expect(await page.evaluate((example) => window.examples[example](), name)).toEqual(expected);
  });

  it("leaves a page's own $$ alone", async () => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.addScriptTag({ content: `var $$ = 'own';\n${await scriptOf('views', 'harbour')}` });
    expect(await page.evaluate(() => [window.$$, typeof window.examples])).toEqual(['own', 'object']);
  });

  it('refuses a view without exactly one root', async () => {
    const page = await open('views');
    await expect(page.evaluate(() => new window.Twins())).rejects.toThrow('Twins must have one root element');
    await expect(page.evaluate(() => new window.Blank())).rejects.toThrow("Blank needs a '@content' method");
  });
});
