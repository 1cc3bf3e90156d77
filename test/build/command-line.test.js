import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, REWC, ROOT, run } from '../support/project.js';
import { BROKEN, manyFiles, outputsOf, WARNS } from './support.js';

const FILES = { 'src/a.coffee': 'console.log 1\n', 'src/in/b.coffee': '', 'src/c.txt': '' };

test.each([
  [''],
  ['biuld'],
  ['build --nope'],
  ['build --format umd'],
  ['build --jobs 0'],
  ['build --out-ext /../x'],
  ['build -D =1'],
  ['build - src'],
  ['watch -'],
  ['run'],
  ['-c'],
])('wrong usage has status 2: rewc %s', async (line) => {
  const result = await createProject().rewc(line.split(' ').filter(Boolean));
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/\w/) });
});

test('prints its version, and help whose flags are all in the manual', async () => {
  const project = createProject();
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(await project.rewc(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  const manual = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
  for (const command of ['build', 'watch']) {
    const flags = (await project.rewc([command, '--help'])).stdout.match(/--[a-z-]+/g);
    expect(flags).toContain('--out-dir');
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  }
});

test('prints one summary line, or nothing when quiet', async () => {
  const project = createProject(FILES);
  expect(await project.rewc(['build'])).toMatchObject({
    stdout: expect.stringMatching(/^Built 2 files in [\d.]+ m?s\.\n$/),
    stderr: '',
  });
  expect(await project.rewc(['build', '--quiet'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('colours only when asked or on a terminal, and never under NO_COLOR', async () => {
  const project = createProject({ 'src/a.coffee': BROKEN });
  const isColored = async (env) => (await project.rewc(['check'], { env })).stderr.includes('\x1b[');
  expect(await isColored({ NO_COLOR: undefined, FORCE_COLOR: undefined })).toBe(false);
  expect(await isColored({ NO_COLOR: undefined, FORCE_COLOR: '1' })).toBe(true);
  expect(await isColored({ NO_COLOR: '1', FORCE_COLOR: '1' })).toBe(false);
});

test('prints diagnostics for tools', async () => {
  const project = createProject({ 'src/a,b.coffee': BROKEN, 'src/w.coffee': WARNS });
  const json = await project.rewc(['build', '--diagnostics', 'json']);
  expect(json).toMatchObject({ status: 1, stderr: '' });
  expect(JSON.parse(json.stdout)).toMatchObject([
    { severity: 'error', file: 'src/a,b.coffee', line: expect.any(Number), code: expect.stringMatching(/^RW\d+$/) },
    { severity: 'warning', file: 'src/w.coffee', line: 2 },
  ]);
  const github = await project.rewc(['check', '--diagnostics', 'github'], {
    env: { GITHUB_WORKSPACE: project.path('src') },
  });
  expect(github.stdout).toMatch(/^::error file=a%2Cb.coffee,line=\d+,col=\d+.*::.+\n::warning file=w.coffee,line=2,/);
});

test('compiles standard input to standard output', async () => {
  const project = createProject({ 'n.h.coffee': '#declare* "N" = 7;\n' });
  const input = '#include ./n.h.coffee\nprint N\n';
  for (const args of [['build', '-'], ['-cs']]) {
    const { stdout } = await project.rewc(args, { input });
    expect((await project.node(['-'], { input: stdout })).stdout).toBe('7\n');
  }
  expect((await project.rewc(['build', '-', '-M'], { input })).stdout).toContain('sourceMappingURL=data:');
  expect(await project.rewc(['build', '-'], { input: BROKEN })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^stdin.coffee:\d/),
  });
  expect(await project.rewc(['check', '-'], { input })).toMatchObject({ status: 0, stdout: '' });
  expect(outputsOf(project, '.')).toEqual(['n.h.coffee']);
});

test('writes all of a large output to a pipe, and does not mind a reader that leaves', async () => {
  const project = createProject({ 'a.coffee': `x = '${'y'.repeat(1_000_000)}'\n` });
  expect((await project.rewc(['-p', 'a.coffee'])).stdout).toMatch(/^[^]{1000000,}\.call\(this\);\n$/);
  const piped = await run('sh', ['-c', '"$0" "$1" -bp a.coffee | head -c 3', process.execPath, REWC], {
    cwd: project.root,
  });
  expect(piped).toMatchObject({ stdout: 'var', stderr: '' });
});

test.each([
  ['-c src', 'src', ['a.coffee', 'a.js', 'c.txt', 'in/b.coffee', 'in/b.js']],
  ['-cm src/a.coffee src/in/b.coffee', 'src/in', ['b.coffee', 'b.js', 'b.js.map']],
  ['-m src/a.coffee', 'src', ['a.coffee', 'a.js', 'a.js.map', 'c.txt', 'in/b.coffee']],
  ['--format cjs src -o lib', 'lib', ['a.js', 'in/b.js']],
  ['-o lib -c src', 'lib', ['a.js', 'in/b.js']],
  ['--compile --no-header --map --output lib/ src/', 'lib', ['a.js', 'a.js.map', 'in/b.js', 'in/b.js.map']],
  ['-bcMo lib src/a.coffee', 'lib', ['a.js']],
  ['-cm -o lib/all.js src/a.coffee', 'lib', ['all.js', 'all.js.map']],
])('does as coffee does: rewc %s', async (line, folder, expected) => {
  const project = createProject(FILES);
  expect(await project.rewc(line.split(' '))).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(outputsOf(project, folder)).toEqual(expected);
});

test('-p prints, and writes nothing', async () => {
  const project = createProject(FILES);
  expect((await project.rewc(['-b', '-p', 'src/a.coffee'])).stdout.trim()).toBe('console.log(1);');
  expect(outputsOf(project, '.')).toEqual(Object.keys(FILES).sort());
});

test.each(['external', 'inline'])('Node follows an %s map, whatever the file is called', async (kind) => {
  const project = createProject({ 'src/a b#é.coffee': "\n\nthrow new Error 'here'\n" });
  await project.rewc(['build', '--source-map', kind]);
  expect((await project.node(['--enable-source-maps', 'dist/a b#é.js'])).stderr).toMatch(/src\/a b#é\.coffee:3:/);
});

test('outlives a promise that a preset rejects and leaves behind', async () => {
  const source = '#declare "P" = ${ Promise.reject(new Error("left")); return 1 }\nconsole.log P\n';
  const project = createProject({ 'src/a.coffee': source, 'src/b.coffee': source });
  expect(await project.rewc(['build', '--jobs', '2'])).toMatchObject({ status: 0, stderr: '' });
});

test('runs a file, as coffee does, when no flag asks to compile it', async () => {
  const project = createProject({ 'a.coffee': 'console.log N, process.argv[2..].join()\n' });
  expect(await project.rewc(['-b', '-D', 'N=1', 'a.coffee', '-c', 'x'])).toMatchObject({ stdout: '1 -c,x\n' });
  expect(outputsOf(project, '.')).toEqual(['a.coffee']);
});

test('takes flags before the command', async () => {
  const project = createProject(FILES);
  const result = await project.rewc(['-q', '-M', '--out-ext', 'mjs', 'build']);
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(outputsOf(project)).toEqual(['a.mjs', 'c.txt', 'in/b.mjs']);
});

test('an empty path, as an unset variable leaves, is wrong usage', async () => {
  expect(await createProject(FILES).rewc(['build', ''])).toMatchObject({ status: 2 });
});

const canOpenTerminal = process.platform === 'linux' && spawnSync('script', ['--version']).status === 0;

test.runIf(canOpenTerminal)('a long build shows its progress on a terminal, and clears it', async () => {
  const slow = '#declare "P" = ${ const end = Date.now() + 150; while (Date.now() < end); return 1 }\nP\n';
  const project = createProject(manyFiles(4, () => slow));
  const env = { ...project.env, TERM: 'xterm', SHELL: '/bin/sh', NODE: process.execPath, REWC };
  const { stdout } = await run('script', ['-qec', '"$NODE" "$REWC" check', '/dev/null'], { cwd: project.root, env });
  expect(stdout.replaceAll('\r\x1b[K', '|')).toMatch(/^(\|Compiling \d\/4)+\|Checked 4 files in .*\r\n$/);
  expect((await project.rewc(['check'])).stderr).toBe('');
});
