import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createProject, ROOT } from '../support/project.js';

/** A project that can load the packages installed here. */
export function createProjectWithPackages(files) {
  const project = createProject(files);
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'));
  return project;
}

export async function build(project, flags = []) {
  const { status, stderr } = await project.rewc(['build', ...flags]);
  expect(status, stderr).toBe(0);
  return project;
}

/** What a built file prints. */
export async function outputOf(project, name = 'main') {
  const { status, stdout, stderr } = await project.node([`dist/${name}.js`]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

export const indent = (source) => source.replaceAll(/^/gm, '  ');

/** Runs each source as a function's body, all in one program with `using MARKUP`. Gives each result or error message. */
export async function evaluate(sources, prelude = '') {
  const main = [
    'using MARKUP',
    prelude,
    'results = []',
    'attempt = (action) -> results.push try action() catch error then "Error: #{error.message}"',
    ...sources.map((source) => `attempt ->\n${indent(source)}`),
    'console.log JSON.stringify results',
  ].join('\n');
  const project = createProject({ 'src/main.coffee': main });
  const output = await outputOf(await build(project));
  expect(await outputOf(await build(project, ['--backend', 'coffeescript']))).toBe(output);
  return JSON.parse(output);
}

/** Expects each source of `[source, result]` pairs to give its result. */
export async function expectResults(cases, prelude) {
  const sources = cases.map(([source]) => source);
  const results = await evaluate(sources, prelude);
  expect(sources.map((source, index) => [source, results[index]])).toEqual(cases);
}

/** The same for the bodies of templates. */
export function expectMarkup(cases, prelude, options = '{}') {
  const rendering = (body) => `template = ->\n${indent(body)}\nrender template, {name: 'Ada', count: 0}, ${options}`;
  return expectResults(
    cases.map(([body, html]) => [rendering(body), html]),
    prelude,
  );
}
