// Each file in fixtures/constructs stands beside its output. After a change, `npx vitest run -u constructs` rewrites those.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compare, compareBackends } from '../../scripts/differential/compare.js';
import { ROOT } from '../support/project.js';

const FOLDER = join(ROOT, 'fixtures/constructs');

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.coffee')))('%s', async (name) => {
  const source = readFileSync(join(FOLDER, name), 'utf8');
  const { code, diagnostics } = compile(source, { format: 'esm', std: false });
  expect(diagnostics).toEqual([]);
  await expect(code).toMatchFileSnapshot(join(FOLDER, name.replace('.coffee', '.js')));
  expect(compareBackends(source, { format: 'esm' })).toMatchObject({ verdict: 'same' });
  expect(compare(source)).toMatchObject({ verdict: name === 'declarations.coffee' ? 'skipped' : 'same' });
});
