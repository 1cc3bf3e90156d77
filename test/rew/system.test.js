import { existsSync, readdirSync } from 'node:fs';
import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { testPrograms, unindent } from '../modules/programs.js';
import { createProject } from '../support/project.js';

const APP = 'manifest: { package: demo.notes }';

testPrograms({
  'fs reads and writes from the module': {
    main: `
      using namespace rew::fs::
      await mkdir 'box/inner', true
      write 'box/b.txt', 'abc'
      print read('box/b.txt'), sha('box/b.txt')[...8], stats('box/b.txt').size, std.exists 'box/b.txt'
      await writeBinary 'box/deep/a.bin', [1, 2]
      print await readBinary('box/deep/a.bin'), isFile('box'), isDirectory('box'), isFile('box/b.txt/c')
      print ([name, is_file, is_directory].join() for { name, is_file, is_directory } in readdir 'box').join ' '
      print readdir('box', filter_type: 'file')[0].path is realpath('box/b.txt'), readdir('box', sort_by: 'type')[0].name
      await ensureDir 'twin'
      await write 'twin/b.txt', 'kept'
      await copy 'box', 'twin'
      await copy 'box/b.txt', 'new/c.txt'
      await rename 'new/c.txt', 'twin/d.txt'
      print read('twin/b.txt'), read('twin/d.txt'), exists('twin/deep/a.bin'), exists 'new/c.txt'
      code = (promise) -> promise.catch (error) -> error.code ? error.name
      print await Promise.all [rm('box'), rm('absent'), mkdir('x/y'), write('n', 5)].map code
      await Promise.all [rmrf(''), rm('new'), rm('box', true), rmrf('twin')]
      print (entry.name for entry in readdir '.' when entry.is_directory or entry.name is 'main.js')`,
    prints: `
      abc ba7816bf 3 true
      Uint8Array(2) [ 1, 2 ] false true false
      b.txt,true,false deep,false,true inner,false,true
      true deep
      kept abc true false
      [ 'ENOTEMPTY', 'ENOENT', 'ENOENT', 'TypeError' ]
      [ 'main.js' ]`,
  },
  'path starts at the module or the app': {
    main: `
      path = imp './lib/paths'
      shown = (found) -> path.relative app.path, found
      print path.join('a/', '', './b', '../c/'), path.join('/a', '/b'), path.join('a', '/b', 'c'), path.join('/')
      print shown(path.inapp 'x'), path.relative(__dirname, path.resolve 'y', 'z'), path.resolve '/z'
      print path.basename(path.choose 'absent', 'paths.js'), path.choose('absent'), path.normalize 'a/../b'`,
    files: { 'app.yaml': APP, 'lib/paths.coffee': 'exports rew::path::' },
    prints: `
      a/./b/../c /a/b /b/c /
      x lib/y/z /z
      paths.js null b`,
  },
  'os has the names of Rust': {
    main: `
      { os } = { os: rew::os:: }
      print os.family, os.slug in ['linux', 'macos'], os.arch in ['x86_64', 'aarch64'], os.hostname
      print os.clamp('win', 'unix'), os.loadavg.length, os.uptime >= 0, os.mem().total > 0
      print os.userInfo().uid is process.getuid(), os.networkInterfaces().some ({ name, address }) -> name and address`,
    prints: `
      unix true true ${hostname()}
      unix 3 true true
      true true`,
  },
  'shell runs a program without a shell': {
    main: `
      { exec, sync } = rew::shell::
      text = rew::encoding::bytesToString
      failure = (act) -> try act() catch error then error.message
      result = exec ['sh', '-c', 'printf "$WORD"; printf no >&2; exit 3'], stdout: 'piped', env: WORD: 'a b'
      print result.success, result.code, result.stdout, text result.stderr
      print sync('echo  $HOME; *', onlyString: true).trim(), exec('pwd', cwd: '/', onlyString: true).trim()
      print exec('echo shown').stdout
      print failure -> sync ['sh', '-c', 'echo why >&2; exit 2'], onlyString: true
      print failure(-> exec 'rewc-absent')[...26], failure(-> rew::shell::spawn 'rewc-absent')[...26]
      print failure -> exec 'true', stdout: 'pipe'`,
    prints: `
      false 3 Uint8Array(3) [ 97, 32, 98 ] no
      $HOME; * /
      shown
      null
      'sh' ended with code 2: why
      Cannot start 'rewc-absent' Cannot start 'rewc-absent'
      \`stdout\` must be 'inherit', 'piped' or 'null', not 'pipe'.`,
  },
  'shell waits for and ends what it spawned': {
    main: `
      shell = rew::shell
      sleeper = shell::spawn 'sleep 30'
      shell::kill sleeper.pid
      print await shell::wait sleeper
      { status, output } = await shell::fexec 'head -c 300000 /dev/zero'
      print status, (await output).length`,
    prints: `
      { success: false, code: 143 }
      { success: true, code: 0 } 300000`,
  },
  'process, env and io': {
    main: `
      print rew::process::args, rew::process::cwd is process.cwd(), rew::process::pid is process.pid
      env = rew::env::
      print env.set('DEMO_A', 1).get('DEMO_A'), 'DEMO_A' in env.keys(), env.delete('DEMO_A').has('DEMO_A')
      print env.has('toString'), env.has('REW_ROOT'), rew::io::out.size()
      rew::io::out.err '100%s', 'sure'
      rew::process::onExit (code) -> print 'left with', code
      rew::process::exit 1
      print 'never'`,
    args: ['one', '--two'],
    prints: `
      [ 'one', '--two' ] true true
      1 true false
      false true [ 80, 24 ]
      left with 1`,
    throws: /^100%s sure\n$/,
  },
  'conf needs an app only when it is used': {
    main: `
      conf = rew::conf
      print typeof conf::read
      conf::read 'a'`,
    prints: 'function',
    throws: /Add an app.yaml/,
  },
});

test.each(['cjs', 'esm'])("conf keeps files in the app's folder, in %s", async (format) => {
  const project = createProject({
    'package.json': JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }),
    'src/app.yaml': APP,
    'src/main.coffee': unindent(`
      conf = rew::conf::
      conf.write 'notes/a', 'plain'
      conf.write 'object', a: 1
      conf.writeJSON 'b.json', [1]
      conf.writeYAML 'c', port: 80
      conf.writeBinary 'd', [0, 1]
      conf.writeAuto 'e.yml', [1, 2]
      conf.write 'bad.json', '{'
      print jsons([name, conf.getInfo(name).format, conf.readAuto name] for name in conf.list() when name isnt 'bad.json')
      await conf.delete 'd'
      print conf.list('notes'), conf.exists('d'), conf.getInfo('d').exists, conf.read 'notes/a'
      print (try conf.readJSON 'bad.json' catch error then error.message.startsWith conf.path() + 'bad.json')
      print await conf.write('../other/a', 'x').catch (error) -> error.message[...28]`),
  });
  expect((await project.rewc(['build'])).stderr).not.toContain('error');
  const { stdout, stderr } = await project.node(['dist/main.js'], { env: { REW_ROOT: project.path('root') } });
  const [stored, ...rest] = stdout.trimEnd().split('\n');
  expect(JSON.parse(stored), stderr).toEqual([
    ['b.json', 'json', [1]],
    ['c', 'yaml', { port: 80 }],
    ['d', 'binary', { 0: 0, 1: 1 }],
    ['e.yml', 'yaml', [1, 2]],
    ['notes/a', 'text', 'plain'],
    ['object', 'json', { a: 1 }],
  ]);
  expect(rest).toEqual(["[ 'notes/a' ] false false plain", 'true', "conf cannot use '../other/a'"]);
  expect(readdirSync(project.path('root/data/default'))).toEqual(['demo.notes']);

  await project.node(['dist/main.js'], { env: { REW_ROOT: undefined } });
  expect(existsSync(project.path('home/.rew/data/default/demo.notes/b.json'))).toBe(true);
});
