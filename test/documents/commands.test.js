import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { fence, startPlayground, TUTORIAL, tutorialOutput } from './support.js';

test('the tutorial prints what it says', async () => {
  expect(await createProject().rewc(['run', TUTORIAL])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: tutorialOutput(),
  });
});

describe('rewc weave', () => {
  const files = {
    'docs/guide.coffee.md': `# A *guide* & more\n\n![Dot](a%20dot.svg) <img src="a dot.svg">\n\n${fence('#include ../words.h.coffee\nthrow new Error WORD')}`,
    'docs/a dot.svg': '<svg/>',
    'words.h.coffee': '#declare* "WORD" = "never run";\n',
  };

  test('writes the same page from any folder, with its images and licences, and does not run the program', async () => {
    const [first, second] = [createProject(files), createProject(files)];
    expect(await first.rewc(['weave', 'docs/guide.coffee.md'])).toMatchObject({ status: 0, stderr: '' });
    await second.rewc(['weave', 'guide.coffee.md', '-o', '../site/page.html'], { cwd: second.path('docs') });
    const html = first.read('docs/guide.html');
    expect(html === second.read('site/page.html')).toBe(true);
    expect(html.split(`src="data:image/svg+xml;base64,${btoa('<svg/>')}"`).length).toBe(3);
    const expected = [
      '<title>A guide &amp; more</title>',
      'id="a-guide--more"',
      '== acorn ==',
      '== @codemirror/view ==',
    ];
    expect(expected.filter((text) => !html.includes(text))).toEqual([]);
  });

  test('warns of an image that the page cannot hold', async () => {
    const project = createProject({ 'a.coffee.md': 'Prose.\n\n![Gone](gone.png)\n' });
    const { status, stderr } = await project.rewc(['weave', 'a.coffee.md']);
    expect([status, stderr]).toEqual([0, expect.stringContaining('a.coffee.md:3:9: warning RW751')]);
  });

  test.each([
    ['an error in the program', ['bad.coffee.md'], 'bad.coffee.md:4:9: error'],
    ['a missing file', ['gone.coffee.md'], 'cannot read gone.coffee.md'],
    ['a file that is not literate', ['good.html'], 'RW752'],
    ['to replace the source', ['good.coffee.md', '-o', 'good.coffee.md'], 'RW753'],
    ["to replace the user's page unasked", ['good.coffee.md'], 'RW753'],
    ['a folder as the output', ['good.coffee.md', '-o', '.'], 'cannot write .'],
  ])('refuses %s', async (_, args, message) => {
    const project = createProject({
      'bad.coffee.md': `Prose.\n\n${fence('x = 1 + * 2')}`,
      'good.coffee.md': 'Prose.',
      'good.html': 'mine',
    });
    expect(await project.rewc(['weave', ...args])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect([project.read('good.coffee.md'), project.read('good.html'), existsSync(project.path('bad.html'))]).toEqual([
      'Prose.',
      'mine',
      false,
    ]);
  });
});

describe('rewc playground', () => {
  async function statusOf(address, headers) {
    const [response] = await once(get(address, { headers }), 'response');
    return response.resume().statusCode;
  }

  test('serves its page on loopback, and nothing else', async () => {
    const address = await startPlayground();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await statusOf(address)).toBe(200);
    expect(await statusOf(`${address}package.json`)).toBe(404);
    expect(await statusOf(address, { host: 'rebound.invalid' })).toBe(403);

    const second = await createProject().rewc(['playground', '--port', new URL(address).port]);
    expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') });
  });

  test("--out replaces its own page, but not the user's", async () => {
    const project = createProject({ 'mine/index.html': 'mine' });
    const write = async (folder) => (await project.rewc(['playground', '--out', folder])).status;
    expect([await write('site'), await write('site'), await write('mine')]).toEqual([0, 0, 1]);
    expect(project.read('mine/index.html')).toBe('mine');
  });
});
