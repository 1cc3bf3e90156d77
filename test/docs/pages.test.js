import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGE, readDefinitions, renderPage } from '../../scripts/diagnostics-page.js';
import { ROOT } from '../support/project.js';

const pages = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

test('each diagnostic code is defined once', async () => {
  const codes = (await readDefinitions()).map(({ code }) => code);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index || !/^RW\d{3}$/.test(code))).toEqual([]);
});

test('the list of diagnostics is current', async () => {
  expect(readFileSync(PAGE, 'utf8'), 'run node scripts/diagnostics-page.js').toBe(await renderPage());
});

test('the README links to every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(['README.md', ...pages])('the links in %s lead somewhere', (page) => {
  const prose = read(page).replace(/^(`{3,})[^]*?^\1|`[^`\n]*`/gm, '');
  const targets = Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]+)/g), ([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
