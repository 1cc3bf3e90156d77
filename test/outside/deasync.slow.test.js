import { expect, test } from 'vitest';
import { npm } from '../integrations/support.js';
import { createProject } from '../support/project.js';

test('`wait` blocks through the real deasync, and refuses where that would hang', async () => {
  const project = createProject({
    'package.json': JSON.stringify({ allowScripts: { deasync: true } }),
    'main.coffee': [
      'later = (value) -> new Promise (resolve) -> setTimeout resolve, 20, value',
      "blocked = -> wait later 'timer'",
      'print blocked()',
      "try (do -> wait -> Promise.reject new Error 'rejected') catch error then print error.message",
      'later().then -> try blocked() catch error then print error.message',
    ].join('\n'),
  });
  const { status, stderr } = await npm(project, ['install', 'deasync@0.1', '--no-audit', '--no-fund']);
  expect(status, stderr).toBe(0);
  expect(await project.rewc(['run', 'main.coffee'])).toMatchObject({
    stdout: expect.stringMatching(/^timer\nrejected\n`wait` cannot block in code that runs after/),
    stderr: '',
  });
});
