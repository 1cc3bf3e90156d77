import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import plugin from '../../dist/esbuild.js';
import { createProject, ROOT, run } from '../support/project.js';
import { npm } from './support.js';

const MANAGERS = {
  npm: { range: '*', install: (project) => npm(project, ['install', '--offline', '--no-audit', '--no-fund']) },
  pnpm: {
    range: 'workspace:*',
    install: ({ root, env }) => run(join(ROOT, 'node_modules/.bin/pnpm'), ['install', '--offline'], { cwd: root, env }),
  },
};

describe.each(Object.entries(MANAGERS))('in a workspace of %s', (_, { range, install }) => {
  test.each(['commonjs', 'module'])("a sibling's settings are laid over those of an entry of type %s", async (type) => {
    const manifest = (name, fields) => JSON.stringify({ name, version: '1.0.0', ...fields });
    const project = createProject({
      'package.json': manifest('all', { private: true, workspaces: ['packages/*'] }),
      'pnpm-workspace.yaml': "packages: ['packages/*']",
      'packages/app/package.json': manifest('app', { type, dependencies: { lib: range } }),
      'packages/app/rewc.yaml': 'define: { A: 1, B: 1, C: 1 }',
      'packages/app/main.coffee':
        "import { values } from 'lib'\nimport * as same from '../lib/src/index'\nconsole.log [A, B, C].join(), values.join(), same.values is values",
      'packages/lib/package.json': manifest('lib', { main: 'src/index' }),
      'packages/lib/rewc.yaml': 'define: { B: 2, C: 2 }\nheaders: own.h.coffee',
      'packages/lib/own.h.coffee': '#alias* OWN = 4',
      'packages/lib/src/index.coffee': 'export values = [A, B, C, OWN]',
    });
    const installed = await install(project);
    expect(installed.status, installed.stdout + installed.stderr).toBe(0);
    const cwd = project.path('packages/app');
    const printed = (stdout) => ({ stdout: `${stdout} true\n`, stderr: '' });

    expect(await project.rewc(['run', '-D', 'C=3', 'main.coffee'], { cwd })).toMatchObject(printed('1,1,3 1,2,3,4'));
    const register = ['--import', join(ROOT, 'dist/register.js'), 'main.coffee'];
    expect(await project.node(register, { cwd })).toMatchObject(printed('1,1,1 1,2,2,4'));
    const bundling = { entryPoints: ['main.coffee'], outfile: 'out.cjs', bundle: true, platform: 'node' };
    await build({ ...bundling, absWorkingDir: cwd, plugins: [plugin()] });
    expect(await project.node(['out.cjs'], { cwd })).toMatchObject(printed('1,1,1 1,2,2,4'));
  });
});
