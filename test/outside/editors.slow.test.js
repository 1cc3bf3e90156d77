import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createLinkedProject } from '../integrations/support.js';
import { Editor } from '../lsp/client.js';
import { BROKEN } from '../build/support.js';
import { createProject, ROOT } from '../support/project.js';
import { shellIn } from './support.js';

test("Neovim works with the manual's set-up", async () => {
  const prefix = join(ROOT, '.corpus/nvim');
  if (!existsSync(join(prefix, 'bin/nvim')))
    await shellIn(ROOT)(
      'micromamba',
      'create',
      '--quiet',
      '--yes',
      '--prefix',
      prefix,
      '--channel',
      'conda-forge',
      'nvim',
    );
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'));
  const project = createLinkedProject(
    {
      'test.lua': setUp + readFileSync(new URL('neovim.lua', import.meta.url), 'utf8'),
      'code/package.json': '{}',
      'code/src/twice.coffee': 'export twice = (n) -> n * 2\n',
      'code/src/main.coffee': "using TYPES\nimport { twice } from './twice'\nsize = twice 2\nprint '😀', size.absent\n",
    },
    ['typescript-7'],
  );
  const shell = shellIn(project.path('code'), {
    HOME: project.root,
    PATH: `${project.path('node_modules/.bin')}:${process.env.PATH}`,
  });
  const { stdout, stderr } = await shell.attempt(
    join(prefix, 'bin/nvim'),
    '--clean',
    '--headless',
    '-l',
    '../test.lua',
  );
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual({
    marked: 'absent',
    hover: expect.stringContaining('size: number'),
    members: expect.arrayContaining(['toFixed']),
  });
  expect(project.read('code/src/twice.coffee')).toBe('export double = (n) -> n * 2\n');
});

test("the extension packages, its own server works, and its problem matcher reads the command's errors", async () => {
  const project = createProject({
    'app/rewc.yaml': 'ignore: "*.old.coffee"',
    'app/src/a.coffee.md': 'Prose\n\n    `var b`\n    a = 1\n',
    'app/src/broken.coffee': BROKEN,
  });
  await shellIn(ROOT)('node', 'scripts/vsix.js', project.path('rewc.vsix'));
  await shellIn(project.root)('python3', '-m', 'zipfile', '--extract', 'rewc.vsix', '.');
  const editor = await Editor.start(project.path('app'), { command: project.path('extension/server/bin/rewc.cjs') });
  expect((await editor.ask('hover', 'src/a.coffee.md', '|a = 1')).contents.value).toContain('a = 1');
  expect(await editor.request('workspace/symbol', { query: '' })).not.toEqual([]);
  await editor.stop();
  expect(editor.errors).toEqual([]);

  const { main, contributes } = JSON.parse(project.read('extension/package.json'));
  expect(project.read(join('extension', main))).toContain('rewc/view');
  const { regexp, file, line, severity, code } = contributes.problemMatchers[0].pattern;
  const match = new RegExp(regexp, 'm').exec((await project.rewc(['check'], { cwd: project.path('app') })).stderr);
  expect([file, line, severity, code].map((group) => match[group])).toEqual([
    'src/broken.coffee',
    '1',
    'error',
    'RW202',
  ]);
});
