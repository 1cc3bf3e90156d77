import { once } from 'node:events';
import { spawn } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject, ROOT } from '../support/project.js';

const layoutWith = (tag) => `using MARKUP\nexport default (content) -> ${tag} content\n`;

const VIEWS = {
  'views/parts/layout.coffee': layoutWith('main'),
  'views/exported.coffee':
    "using MARKUP\nimport layout from './parts/layout'\nexport default -> layout -> h1 @heading\n",
  'views/top.coffee': "using MARKUP\nlayout = imp './parts/layout'\nheading = @heading\nlayout -> h2 heading\n",
  'views/throws.coffee': 'using MARKUP\nmodule.exports = ->\n  p @user.name\n',
  'views/broken.coffee': "using MARKUP\nbr 'x'\n",
};

describe('rewc render', () => {
  const DATA = { 'data.yaml': 'heading: Fish & chips\n', 'data.json': '{"heading": 1}' };

  it.each(['module', 'commonjs'])('renders pages that import a layout (%s)', async (type) => {
    const project = createProject({ ...VIEWS, ...DATA, 'package.json': JSON.stringify({ type }) });
    const [exported, top] = await Promise.all([
      project.rewc(['render', 'views/exported.coffee', '--data', 'data.yaml']),
      project.rewc(['render', 'views/top.coffee', '--data', 'data.json', '--format', '-o', 'site/top.html']),
    ]);
    expect(exported).toMatchObject({ status: 0, stderr: '', stdout: '<main><h1>Fish &amp; chips</h1></main>\n' });
    expect(top).toMatchObject({ status: 0, stderr: '', stdout: '' });
    expect(project.read('site/top.html')).toBe('<main>\n  <h2>1</h2>\n</main>\n');
  });

  it('waits for a page that loads something at its top level', async () => {
    const project = createProject({ 'page.coffee': 'using MARKUP\nn = await Promise.resolve 7\npub page = -> p n\n' });
    expect(await project.rewc(['render', 'page.coffee'])).toMatchObject({ status: 0, stdout: '<p>7</p>\n' });
  });

  it.each([
    ['views/throws.coffee', 'views/throws.coffee:3:11: error RW711'],
    ['views/broken.coffee', 'views/broken.coffee:2:1: error RW701'],
    ['views/missing.coffee', 'cannot read views/missing.coffee'],
    ['silent.coffee', 'silent.coffee:1:1: error RW710'],
    ['plain.coffee', "start the file with 'using MARKUP'"],
    ['views/top.coffee --data bad.yaml', 'bad.yaml:2:1: error RW712'],
    ['views/top.coffee --data scalar.yaml', 'error RW713'],
    ['views/top.coffee --data missing.yaml', 'cannot read missing.yaml'],
  ])('says what is wrong with %s, and keeps the earlier output', async (line, message) => {
    const project = createProject({
      ...VIEWS,
      'silent.coffee': "using MARKUP\npage = -> p 'unused'\n",
      'plain.coffee': "h1 'x'\n",
      'bad.yaml': 'a: 1\na: 2\n',
      'scalar.yaml': 'words',
      'out.html': 'earlier',
    });
    const { status, stderr } = await project.rewc(['render', ...line.split(' '), '-o', 'out.html']);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^ +at /m);
    expect([status, project.read('out.html')]).toEqual([1, 'earlier']);
  });
});

describe('the Express view engine', () => {
  const SERVER = `
const app = express().engine('coffee', engine).set('view engine', 'coffee');
app.get('/:view', (request, response) => response.render(request.params.view, { heading: request.query.heading }));
app.use((error, request, response, next) => response.status(500).send(error.stack));
const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

  async function serve(name, env) {
    const project = createProject({
      ...VIEWS,
      'server.mjs': `import express from 'express';\nimport engine from 'rewc/express';${SERVER}`,
      'server.cjs': `const express = require('express');\nconst engine = require('rewc/express');${SERVER}`,
    });
    mkdirSync(project.path('node_modules'));
    symlinkSync(ROOT, project.path('node_modules/rewc'));
    symlinkSync(join(ROOT, 'node_modules/express'), project.path('node_modules/express'));
    const options = { cwd: project.root, env: { ...project.env, ...env }, stdio: ['ignore', 'pipe', 'inherit'] };
    const server = spawn(process.execPath, [name], options);
    const closed = once(server, 'close');
    onTestFinished(() => (server.kill(), closed));
    const [port] = await Promise.race([once(server.stdout, 'data'), closed]);
    const get = async (path) => (await fetch(`http://127.0.0.1:${Number(port)}/${path}`)).text();
    return { project, get };
  }

  it('renders each request with its own locals, reports faults, and follows edits', async () => {
    const { project, get } = await serve('server.mjs', { NODE_ENV: 'development' });
    const pages = await Promise.all(
      ['exported?heading=<a>', 'exported?heading=b', 'top?heading=c', 'top?heading=d'].map(get),
    );
    expect(pages).toEqual(
      ['<h1>&lt;a&gt;</h1>', '<h1>b</h1>', '<h2>c</h2>', '<h2>d</h2>'].map((html) => `<main>${html}</main>`),
    );
    expect(await get('throws')).toContain('throws.coffee:3:');
    expect(await get('broken')).toContain('broken.coffee:2:1: error RW701');

    project.write({
      'views/parts/layout.coffee': layoutWith('article'),
      'views/broken.coffee': 'using MARKUP\nbr()\n',
    });
    expect(await get('exported?heading=e')).toBe('<article><h1>e</h1></article>');
    expect(await get('broken')).toBe('<br />');
  });

  it('keeps what it has compiled in production, and can be required', async () => {
    const { project, get } = await serve('server.cjs', { NODE_ENV: 'production' });
    expect(await get('exported?heading=a')).toBe('<main><h1>a</h1></main>');
    project.write({ 'views/exported.coffee': '(' });
    expect(await get('exported?heading=b')).toBe('<main><h1>b</h1></main>');
  });
});
