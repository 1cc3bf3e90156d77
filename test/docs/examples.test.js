import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readExamples } from '../../scripts/doc-examples.js';
import { createProject, ROOT } from '../support/project.js';

test.each(readExamples())(
  'the example at $name does what the manual says',
  async ({ source, files, output, error }) => {
    const placed = Object.entries(files).map(([name, text]) => [
      name.startsWith('/') ? name.slice(1) : `src/${name}`,
      text,
    ]);
    const project = createProject({ 'package.json': '{}', ...Object.fromEntries(placed), 'src/main.coffee': source });
    mkdirSync(project.path('node_modules'), { recursive: true });
    symlinkSync(ROOT, project.path('node_modules/rewc'));
    const build = await project.rewc(['build', '--no-cache']);
    if (error) {
      expect(build.status).toBe(1);
      for (const line of error.trimEnd().split('\n')) expect(build.stderr).toContain(line);
      return;
    }
    expect(build.status, build.stderr).toBe(0);
    if (output === undefined) return;
    const { stdout, stderr } = await project.node(['dist/main.js']);
    expect(stdout.trimEnd(), stderr).toBe(output.trimEnd());
  },
);
