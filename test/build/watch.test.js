import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { BROKEN, eventually, manyFiles, modeOf, outputsOf, snapshot, startWatching } from './support.js';

const holds = (project, name, text) => eventually(() => project.read(name)).toContain(text);

test('follows saves of every kind, outlives errors, and ends cleanly on Ctrl-C', async () => {
  const project = createProject({ 'src/a.coffee': BROKEN, 'src/run.sh': '', 'elsewhere/b.coffee': '' });
  symlinkSync('..', project.path('src/loop'));
  symlinkSync('../elsewhere/b.coffee', project.path('src/b.coffee'));
  const watcher = await startWatching(project);
  expect(watcher.output).toMatch(/src\/a.coffee:\d+:\d+: error/);

  for (let index = 1; index <= 20; index++) project.write({ 'src/a.coffee': `x = 'quick ${index}'\n` });
  await holds(project, 'dist/a.js', 'quick 20');
  for (const word of ['atomic', 'again']) {
    project.write({ 'src/a.coffee.tmp': `x = '${word}'\n` });
    renameSync(project.path('src/a.coffee.tmp'), project.path('src/a.coffee'));
    await holds(project, 'dist/a.js', word);
  }
  project.write({ 'elsewhere/b.coffee': "x = 'linked'\n" });
  await holds(project, 'dist/b.js', 'linked');
  chmodSync(project.path('src/run.sh'), 0o700);
  await eventually(() => modeOf(project, 'dist/run.sh')).toBe(0o700);

  watcher.child.kill('SIGINT');
  expect(await watcher.ended).toEqual([0, null]);
  expect((await project.rewc(['build'])).stdout).toContain('2 cached');
});

test('follows a source folder that is missing, replaced and refilled with hundreds of files', async () => {
  const project = createProject();
  await startWatching(project, ['watch', '--source-map', 'none']);
  for (const word of ['first', 'second']) {
    rmSync(project.path('src'), { recursive: true, force: true });
    project.write({ [`src/${word}/a.coffee`]: '' });
    await eventually(() => outputsOf(project)).toEqual([`${word}/a.js`]);
    project.write({ [`src/${word}/a.coffee`]: "x = 'later'\n" });
    await holds(project, `dist/${word}/a.js`, 'later');
  }
  renameSync(project.path('src'), project.path('old'));
  project.write(manyFiles(300));
  await eventually(() => outputsOf(project).length).toBe(300);
  project.write(manyFiles(300, () => "x = 'branch'\n"));
  await eventually(
    () => Object.values(snapshot(project.path('dist'))).filter((text) => text.includes('branch')).length,
  ).toBe(300);
});

test('follows headers outside the source folder, and the settings', async () => {
  const project = createProject({ 'src/a.coffee': '#include ../far/away/n.h.coffee\nx = N\n' });
  const watcher = await startWatching(project);
  for (const value of [111, 222]) {
    project.write({ 'far/away/n.h.coffee': `#declare* "N" = ${value};\n` });
    await holds(project, 'dist/a.js', `x = ${value}`);
  }
  project.write({ 'rewc.yaml': 'outDri: lib\n' });
  await eventually(() => watcher.output).toContain('RW821');
  project.write({ 'rewc.yaml': 'outDir: lib\npaths: [more]\n', 'more/b.coffee': '' });
  await eventually(() => outputsOf(project, 'lib')).toEqual(['b.js', 'b.js.map']);
  project.write({ 'more/b.coffee': "x = 'moved'\n" });
  await holds(project, 'lib/b.js', 'moved');
});

test('does not take its own output for a change', async () => {
  const project = createProject({ 'src/a.coffee': 'x = 1\n' });
  const watcher = await startWatching(project, ['-cw', 'src']);
  project.write({ 'new.tmp': 'x = 22\n' });
  renameSync(project.path('new.tmp'), project.path('src/a.coffee'));
  await holds(project, 'src/a.js', '22');
  await sleep(300);
  watcher.child.kill();
  await watcher.ended;
  expect(watcher.output.match(/Built/g)).toHaveLength(2);
});

test('--exec restarts the whole command after each good build, and stops it at the end', async () => {
  const serve = (word) =>
    `setInterval (->), 1000\nprocess.on 'SIGTERM', ->\n  console.log 'down ${word}'\n  process.exit()\nconsole.log 'up ${word}'\n`;
  const project = createProject({ 'src/main.coffee': serve('one') });
  const watcher = await startWatching(project, ['watch', '--exec', `"${process.execPath}" dist/main.js && echo ended`]);
  await eventually(() => watcher.output).toContain('up one');
  project.write({ 'new.tmp': BROKEN });
  renameSync(project.path('new.tmp'), project.path('src/main.coffee'));
  await eventually(() => watcher.output).toContain('Failed');
  project.write({ 'src/main.coffee': serve('two') });
  await eventually(() => watcher.output).toContain('up two');
  watcher.child.kill('SIGINT');
  await watcher.ended;
  expect(watcher.output.match(/^(up|down) \w+/gm)).toEqual(['up one', 'down one', 'up two', 'down two']);
});

test('after any sequence of edits, the output equals that of a clean build', async () => {
  const project = createProject({ 'src/fixed.coffee': '', 'n.h.coffee': '#declare* "N" = 0;\n' });
  await startWatching(project);
  const folder = fc.constantFrom('src/a', 'src/b', 'src/a/c');
  const file = fc.tuple(folder, fc.constantFrom('x.coffee', 'y.coffee', 'z.txt')).map((parts) => parts.join('/'));
  const move = (from, to) => {
    if (!existsSync(project.path(from)) || `${to}/`.startsWith(`${from}/`) || from.startsWith(`${to}/`)) return;
    rmSync(project.path(to), { recursive: true, force: true });
    mkdirSync(project.path(`${to}/..`), { recursive: true });
    renameSync(project.path(from), project.path(to));
  };
  const edits = {
    write: (name, number) => project.write({ [name]: number % 3 ? `x = N + ${number}\n` : `print ${number}\n` }),
    header: (number) => project.write({ 'n.h.coffee': `#declare* "N" = ${number};\n` }),
    remove: (name) => rmSync(project.path(name), { recursive: true, force: true }),
    settings: (sourceMap) => project.write({ 'rewc.yaml': `headers: n.h.coffee\nsourceMap: ${sourceMap}\n` }),
    pause: sleep,
    move,
  };
  const step = (name, ...values) => fc.tuple(fc.constant(name), ...values);
  const anyEdit = fc.oneof(
    { weight: 6, arbitrary: step('write', file, fc.nat(999)) },
    { weight: 3, arbitrary: step('pause', fc.nat(30)) },
    step('header', fc.nat(999)),
    step('remove', fc.oneof(file, folder)),
    step('move', folder, folder),
    step(
      'move',
      file,
      file.filter((name) => name.endsWith('.txt')),
    ),
    step('settings', fc.constantFrom('none', 'inline', 'external')),
  );
  const property = fc.asyncProperty(fc.array(anyEdit, { minLength: 4, maxLength: 16 }), async (sequence) => {
    for (const [name, ...values] of sequence) await edits[name](...values);
    rmSync(project.path('clean'), { recursive: true, force: true });
    expect(await project.rewc(['build', '--no-cache', '-o', 'clean'])).toMatchObject({ status: 0 });
    await eventually(() => snapshot(project.path('dist'))).toEqual(snapshot(project.path('clean')));
  });
  await fc.assert(property, { seed: 20, numRuns: 20, endOnFailure: true });
});

test('fills the output folder again when it is deleted', async () => {
  const project = createProject({ 'src/a.coffee': 'x = 1\n' });
  await startWatching(project);
  for (let round = 0; round < 2; round++) {
    await sleep(300);
    renameSync(project.path('dist'), project.path(`gone${round}`));
    await holds(project, 'dist/a.js', 'x = 1');
  }
});

test('follows a link whose target comes later', async () => {
  const project = createProject({ 'src/a.coffee': '' });
  symlinkSync('../later', project.path('src/linked'));
  await startWatching(project);
  for (const word of ['first', 'second']) {
    await sleep(300);
    project.write({ 'later/b.coffee': `x = '${word}'\n` });
    await holds(project, 'dist/linked/b.js', word);
  }
});

test('--exec does not restart for ever a program that writes among the sources', async () => {
  const logging = (word) => `require('node:fs').appendFileSync 'src/runs.log', '${word}\\n'\n`;
  const project = createProject({ 'src/main.coffee': logging('one') });
  const watcher = await startWatching(project, ['watch', '--exec', `"${process.execPath}" dist/main.js`]);
  await eventually(() => watcher.output).toContain('the source of dist/runs.log keeps changing');
  await sleep(500);
  const runs = project.read('src/runs.log');
  await sleep(1000);
  expect(project.read('src/runs.log')).toBe(runs);
  project.write({ 'src/main.coffee': logging('two') });
  await holds(project, 'dist/runs.log', 'two');
});
