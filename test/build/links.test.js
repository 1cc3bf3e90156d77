// Links mean what they mean to Node: a module is known by its real path.
import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, link } from '../support/project.js';
import { build, outputsOf, refusal, stdoutOf } from './support.js';

describe.each(['commonjs', 'module'])('in a package of type %s', (type) => {
  const create = (files) => createProject({ 'package.json': JSON.stringify({ type }), ...files });
  async function expectToPrint(files, expected) {
    const project = create(files);
    expect(await project.rewc(['run', 'src/main.coffee'])).toMatchObject({ stdout: expected, stderr: '' });
    await build(project);
    expect(await stdoutOf(project, 'dist/main.js')).toBe(expected);
    return project;
  }

  test('a linked source imports and includes from beside the real file', () =>
    expectToPrint(
      {
        'src/main.coffee': "import { found } from './tool'\nprint found",
        'src/tool.coffee': link('../shared/tool.coffee'),
        'src/near.coffee': "export near = 'wrong'",
        'shared/tool.coffee': "#include *./a.h.coffee\nimport { near } from './near'\nexport found = near + END",
        'shared/near.coffee': "export near = 'right'",
        'shared/a.h.coffee': "#alias* END = '!'",
      },
      'right!\n',
    ));

  test.each([
    ['folder', 'latest/one', { 'src/latest': link('v1') }],
    ['file', 'latest', { 'src/latest.coffee': link('v1/one.coffee') }],
  ])('a module with a second path through a linked %s runs once', (_, name, links) =>
    expectToPrint(
      {
        'src/main.coffee': `import { it as a } from './v1/one'\nimport { it as b } from './${name}'\nprint a is b`,
        'src/v1/one.coffee': "print 'runs'\nexport it = {}",
        ...links,
      },
      'runs\ntrue\n',
    ),
  );

  test('a linked output folder reaches its sources and their neighbours', async () => {
    const project = await expectToPrint(
      {
        'src/main.coffee': "import value from '../vendor/value.cjs'\nprint value",
        'vendor/value.cjs': 'module.exports = 7;',
        dist: link('volumes/a/b'),
      },
      '7\n',
    );
    const map = realpathSync(project.path('dist/main.js.map'));
    const [source] = JSON.parse(project.read('dist/main.js.map')).sources;
    expect(resolve(dirname(map), source)).toBe(project.path('src/main.coffee'));
  });
});

test('a link that is pointed elsewhere is followed again, in spite of the cache', async () => {
  const project = createProject({
    'src/main.coffee': "print require('./tool').name",
    'src/one.coffee': "exports.name = 'one'",
    'src/two.coffee': "exports.name = 'two'",
  });
  for (const name of ['one', 'two']) {
    await project.node(['-e', 'fs.rmSync("src/tool.coffee", { force: true })']);
    project.write({ 'src/tool.coffee': link(`${name}.coffee`) });
    await build(project);
    expect(await stdoutOf(project, 'dist/main.js')).toBe(`${name}\n`);
  }
});

test('an output that a link would put among the sources is refused', async () => {
  const project = createProject({ 'src/lib/a.coffee': '1', 'src/made/.keep': '', 'dist/lib': link('../src/made') });
  expect(await refusal(project, 'build')).toContain('RW814');
  expect(outputsOf(project, 'src')).toEqual(['lib/a.coffee', 'made/.keep']);
});
