import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { build as bundle } from 'esbuild';
import express from 'express';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { createProject, ROOT } from '../support/project.js';
import { CASES, DATA, HARDCODE, UNDIRECTED_CASES } from './coffeekup-cases.js';
import { build, indent } from './support.js';

// Node's own loader, since the test runner's would rewrite the package.
const ck = createRequire(import.meta.url)('rewc/coffeekup');

function createUser(files) {
  const project = createProject(files);
  mkdirSync(project.path('node_modules'));
  symlinkSync(ROOT, project.path('node_modules/rewc'));
  return project;
}

async function printed(started) {
  const { status, stdout, stderr } = await started;
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const built = async (project, flags) => printed((await build(project, flags)).node(['dist/main.js']));
const run = (project) => printed(project.rewc(['run', 'src/main.coffee']));

describe('the documented templates', () => {
  /** A program that prints the HTML of each case, from `render` and from the bare text of what `compile` gives. */
  const programFor = (cases, head, templateOf = (body) => `->\n${indent(body)}`) => `
import ck from 'rewc/coffeekup'
import {runInNewContext} from 'node:vm'
${head}
hardcode =${indent(HARDCODE)}
results = []
attempt = (options, subject) ->
  values = -> {...${JSON.stringify(DATA)}, ...options}
  alone = runInNewContext "(#{ck.compile subject, {hardcode, locals: options.locals}})", {process}
  results.push [ck.render(subject, values(), {hardcode}), alone values()]
${cases.map(([body, , options = {}]) => `attempt ${JSON.stringify(options)}, ${templateOf(body)}`).join('\n')}
console.log JSON.stringify results`;

  async function expectCases(cases, source, start, type = 'commonjs') {
    const results = await start(createUser({ 'package.json': JSON.stringify({ type }), 'src/main.coffee': source }));
    expect(cases.map(([body], index) => [body, ...results[index]])).toEqual(
      cases.map(([body, html]) => [body, html, html]),
    );
  }

  const ALL = [...CASES, ...UNDIRECTED_CASES];
  const NAMESPACE = "using namespace {h3: 'hidden', name: 1}\nstd::define 'extra', 1";

  it('work as source text', () => {
    const asText = (body) => JSON.stringify(body).replaceAll('#{', '\\#{');
    return expectCases(ALL, programFor(ALL, '', asText), built);
  });

  it.each([
    ['built as CommonJS', '', built],
    ['built as an ES module', '', built, 'module'],
    ['built by the other back end', '', (project) => built(project, ['--backend', 'coffeescript'])],
    ['run from source', '', run],
    ['under a namespace', NAMESPACE, run],
  ])('work as functions %s', (_, head, start, type) => expectCases(ALL, programFor(ALL, head), start, type));

  it('work as functions under `using MARKUP`', () => expectCases(CASES, programFor(CASES, 'using MARKUP'), built));

  it('work as functions that a bundler has renamed names in', () =>
    expectCases(
      ALL,
      programFor(ALL, "import './other'"),
      async (project) => {
        project.write({ 'src/other.coffee': 'export own = -> [input, map, unknown, 1 %% 2]\nglobalThis.kept = own' });
        await build(project);
        const options = {
          bundle: true,
          platform: 'node',
          external: ['rewc'],
          logLevel: 'error',
          outfile: project.path('bundle.cjs'),
        };
        await bundle({ ...options, entryPoints: [project.path('dist/main.js')] });
        return printed(project.node(['bundle.cjs']));
      },
      'module',
    ));
});

describe('a function template', () => {
  it.each(['commonjs', 'module'])('takes the names that its file imports from hardcode, in %s', async (type) => {
    const project = createUser({
      'package.json': JSON.stringify({ type }),
      'src/parts.coffee': "export site = 'Corner'\nexport crest = -> b site\nexport label = 'no tag'",
      'src/main.coffee': `
import {render} from 'rewc/coffeekup'
import {site, crest, label} from './parts'
page = ->
  label site
  crest()
  p shopModule.name
print jsons render page, hardcode: {site, crest, shopModule: {name: 'own'}}`,
    });
    expect(await built(project)).toBe('<label>Corner</label><b>Corner</b><p>own</p>');
  });

  it('may be bound, a method, or use a namespace, and shares no variable with its file', async () => {
    const main = `
{render} = require 'rewc/coffeekup'
size = 'outer'
class Pages
  home: -> h1 @name
templates = [
  => h1 @name
  Pages::home
  -> using namespace {name: 'Bo'}, -> h1 name
  -> i size for size in [1]
]
print jsons [(render each, name: 'Ada' for each in templates)..., size, 'size' of globalThis]`;
    const expected = ['<h1>Ada</h1>', '<h1>Ada</h1>', '<h1>Bo</h1>', '<i>1</i>', 'outer', false];
    expect(await run(createUser({ 'src/main.coffee': main }))).toEqual(expected);
  });

  it('may be JavaScript', () => {
    expect(ck.render(new Function('data', 'p(data.n, this.n)'), { n: 1 })).toBe('<p>11</p>');
  });
});

describe('source text', () => {
  it('gives markup as a string for `yield`, and leaves other uses of the word alone', () => {
    const source = `p {yield: 1}, "a #{yield -> b 'yield'} c #{yield(-> hr()) + @yield}"`;
    expect(ck.render(source, { yield: '!' })).toBe('<p yield="1">a <b>yield</b> c <hr />!</p>');
  });

  it('may use the dialect', () => {
    expect(ck.render('#declare "SIZE" = 2;\nfunction twice(n) n * SIZE\n3 |> twice |> p')).toBe('<p>6</p>');
    expect(ck.render("using MARKUP\np 'a'\np @x", { x: '<' })).toBe('<p>a</p><p><</p>');
  });

  it('has its errors located', () => {
    expect(() => ck.render("p 'a'\np yield -> * 2")).toThrow(/template\.coffee:2:12: error[^]*p yield -> \* 2/);
  });
});

describe('compile and render', () => {
  it('give a function that starts afresh at each call', () => {
    const page = ck.compile('seen.push 1\np "#{seen.length} #{@a} #{b}"', { locals: true, hardcode: { seen: [] } });
    expect(page({ a: 1, locals: { b: 2 } })).toBe('<p>1 1 2</p>');
    expect(page({ a: 3, locals: { b: 4 }, format: true })).toBe('<p>1 3 4</p>\n');
    expect(ck.compile('br()', { locals: true })()).toBe('<br />');
  });

  it('need nothing of Node', () => {
    expect(runInNewContext(`(${ck.compile('p jsons @a')})({ a: [1] })`)).toBe('<p>[1]</p>');
  });

  it('see locals only with the option', () => {
    expect(() => ck.compile('p guest')({ locals: { guest: 1 } })).toThrow('guest is not defined');
    expect(ck.render('p guest', { locals: { guest: 1 } }, { locals: true })).toBe('<p>1</p>');
  });

  it("take compile's format and autoescape as defaults", () => {
    const page = ck.compile("p '<'", { format: true, autoescape: true });
    expect([page(), page({ format: false, autoescape: false })]).toEqual(['<p>&lt;</p>\n', '<p><</p>']);
  });

  it('merge the options into a copy of the data', () => {
    const data = Object.freeze(Object.assign(Object.create({ greet: () => 'hi' }), { a: 1, b: 1 }));
    expect(ck.render('p @greet() + @a + @b', data, { b: 2, format: true })).toBe('<p>hi12</p>\n');
  });

  it('reuse a compiled template only with cache, and only for the same hardcoded values', () => {
    onTestFinished(() => delete ck.doctypes.cached);
    const renderWith = (declaration, options) => {
      ck.doctypes.cached = declaration;
      return ck.render("doctype 'cached'\ntext n", { hardcode: { n: 1 }, ...options });
    };
    expect([
      renderWith('a', { cache: true }),
      renderWith('b', { cache: true }),
      renderWith('c'),
      renderWith('d', { cache: true, hardcode: { n: 2 } }),
    ]).toEqual(['a1', 'a1', 'c1', 'd2']);
  });

  it('follow the tables, whether changed or replaced', () => {
    const { doctypes, tags, self_closing } = ck;
    onTestFinished(() => void Object.assign(ck, { doctypes, tags, self_closing }));
    Object.assign(ck, { doctypes: { ...doctypes }, tags: [...tags], self_closing: ['circle'] });
    ck.doctypes.default = '<!doctype own>';
    ck.tags.push('circle');
    const page = ck.compile('doctype()\ncircle r: 1\nbr()');
    ck.tags.length = 0;
    expect(page()).toBe('<!doctype own><circle r="1" /><br></br>');
    expect(() => ck.render('br()')).toThrow('br is not defined');
  });

  it('are the same for import and require, with the version and the adapters', async () => {
    const main = `
      import all, * as named from 'rewc/coffeekup';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('rewc/coffeekup');
      const { simple, meryl } = named.adapters;
      const same = Object.keys(all).filter((name) => named[name] === all[name] && required[name] === all[name]);
      console.log(JSON.stringify([same.sort().join(' '), named.version, simple('p @a', { a: 1 }), meryl('br()')]));`;
    expect(await printed(createUser({ 'main.mjs': main }).node(['main.mjs']))).toEqual([
      'adapters compile doctypes render self_closing tags version',
      '0.3.1',
      '<p>1</p>',
      '<br />',
    ]);
  });

  const circle = {};
  circle.self = circle;
  it.each([
    [[7], 'a template must be a function or source text, but this is number'],
    [[Math.max], 'the template is a built-in or bound function'],
    [['br()', 'text'], 'the data must be an object, but this is string'],
    [['p x', { hardcode: 1 }], "the option 'hardcode' must be an object"],
    [['p x', { hardcode: { x: circle } }], 'hardcode.x.self holds itself'],
    [['p x', { hardcode: { x: [Math.max] } }], 'hardcode.x[0] is a built-in or bound function'],
    [['p x', { hardcode: { x: new Map() } }], 'hardcode.x is a Map'],
    [["doctype 'nope'"], "there is no doctype 'nope'"],
    [['br()\np await 1'], 'template.coffee:2: a template cannot await'],
    [['p num'], 'num is not defined'],
    [[new Function('p(words.length)')], 'words is not defined'],
    [[function* () {}], "use 'capture'"],
    [[async () => {}], 'a template cannot await'],
  ])('refuse %j', (args, message) => expect(() => ck.render(...args)).toThrow(message));
});

describe('the Express adapter', () => {
  async function serve(isCached) {
    const project = createProject({
      'page.coffee': 'h1 @heading\np "#{yield -> input()}"',
      'throws.coffee': 'p missing',
      'broken.coffee': 'br()\np * ',
    });
    const app = express().engine('coffee', ck.adapters.express);
    app.set('view engine', 'coffee').set('views', project.root).set('view cache', isCached);
    app.locals.autoescape = true;
    app.get('/:view', ({ params, query }, response) =>
      response.render(params.view, { heading: query.heading }, (error, html) => response.send(html ?? String(error))),
    );
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    return { project, get: async (path) => (await fetch(`http://127.0.0.1:${server.address().port}/${path}`)).text() };
  }

  it('renders views, names the file at fault, and follows edits', async () => {
    const { project, get } = await serve(false);
    expect(await get('page?heading=<a>')).toBe('<h1>&lt;a&gt;</h1><p>&lt;input /&gt;</p>');
    expect(await get('throws')).toMatch(/^TemplateError: .*throws\.coffee: missing is not defined/);
    expect(await get('broken')).toContain('broken.coffee:2:');
    project.write({ 'page.coffee': 'br()' });
    expect(await get('page')).toBe('<br />');
  });

  it('keeps views under `view cache`', async () => {
    const { project, get } = await serve(true);
    expect(await get('page?heading=a')).toContain('<h1>a</h1>');
    project.write({ 'page.coffee': '(' });
    expect(await get('page?heading=b')).toContain('<h1>b</h1>');
  });

  it('compiles source text for a host that registers engines, with `partial`', () => {
    const { compile, TemplateError } = ck.adapters.express;
    const view = compile("div -> partial 'row', 2", { filename: 'list.coffee' });
    expect(view({ partial: (name, count) => `<${name}>`.repeat(count) })).toBe('<div><row><row></div>');
    expect(() => view({})).toThrow(TemplateError);
    expect(() => compile('(', { filename: 'list.coffee' })).toThrow(/^Error compiling list\.coffee: list\.coffee:1:/);
  });
});

describeInBrowser('a compiled template in a browser', () => {
  it('renders there, and its client code runs', async () => {
    const main = `
{compile} = require 'rewc/coffeekup'
print jsons String compile ->
  button id: 'go', onclick: (-> @textContent = "#{-1 %% 3}&amp;" if 1 in [window.ready...]), @label
  coffeescript -> window.ready = (index + 1 for own key, index of {a: 0})`;
    const template = await run(createUser({ 'src/main.coffee': main }));
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: `var templates = { page: ${template} };` });
    await page.setContent(await page.evaluate(() => window.templates.page({ label: 'Go' })));
    expect(await page.textContent('#go')).toBe('Go');
    await page.click('#go');
    expect(await page.textContent('#go')).toBe('2&amp;');
  });
});
