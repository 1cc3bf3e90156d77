import { testPrograms } from './programs.js';

const slow = { 'slow.coffee': `print 'slow'\npub n = wait Promise.resolve 1` };

testPrograms({
  'imp waits for a module that awaits, however far down': {
    files: { ...slow, 'middle.coffee': `exports imp('./slow').n + imports.assert.more` },
    main: `
      print 'first'
      print imp './middle', more: 2
      print (do -> imp './middle'), await do -> await imp('./slow').n`,
    prints: 'first\nslow\n3\n3 1',
  },
  'so does an import in a block': {
    files: slow,
    main: `
      print 'first'
      if yes
        import { n } from './slow'
        print n`,
    prints: 'first\nslow\n1',
  },
  'and one with options, or behind one': {
    files: {
      ...slow,
      'a.coffee': `print 'a', imports.assert.tag`,
      'b.coffee': `import { n } from './slow'\npub b = n`,
      'c.coffee': `import { b } from './b'\npub c = b + imports.assert.tag`,
    },
    main: `
      import './a' assert { tag: 1 }
      import { b } from './b'
      import { c } from './c' assert { tag: 2 }
      print b, c`,
    prints: 'a 1\nslow\n1 3',
  },
  'an await in a function makes no importer wait': {
    files: {
      'lib.coffee': `pub later = (wrap = -> 1) -> (await 1)`,
      'middle.coffee': `pub lib = imp './lib'`,
    },
    main: `print typeof require('./middle').lib.later`,
    prints: 'function',
  },
  'a cycle can call a hoisted function before its module starts': {
    files: {
      'a.coffee': `import { b } from './b'\nexport function greet()\n  print 'hi'\nprint b`,
      'b.coffee': `import { greet } from './a'\ngreet()\nexport b = 1`,
    },
    main: `import './a'`,
    prints: 'hi\n1',
  },
  'a cycle reaches a module that exports at run time': {
    files: {
      'a.coffee': `import { b } from './b'\nstd::define 'mark', '!'\npub a = -> 'a' + b()`,
      'b.coffee': `import { a } from './a'\nimport * as all from './a'\npub b = -> 'b'\npub both = -> a() + all.mark`,
    },
    main: `import './a'\nimport { both } from './b'\nprint both()`,
    prints: 'ab!',
  },
  'what backticks export is linked': {
    files: { 'lib.coffee': '`export const a = 1`' },
    only: 'esm',
    main: `import { a } from './lib'\nconsole.log a`,
    prints: '1',
  },
  'a name that a module has but does not export is undefined': {
    files: { 'lib.coffee': `# no default\nhidden = 1\npub shown = 2` },
    main: `import lib, { hidden, shown } from './lib'\nprint lib, hidden, shown`,
    prints: 'undefined undefined 2',
  },
  'an imported specifier is a URL': {
    files: { 'a b.coffee': 'export a = 1', 'c#d.coffee': 'export c = 2', 'e.mjs': 'export const e = import.meta.url;' },
    main: `
      import { a } from './a%20b.js'
      import { c } from './c%23d.coffee?fresh'
      import { e } from './e.mjs?v=1'
      import four from 'data:text/javascript,export default 4'
      console.log a, c, e.endsWith('e.mjs?v=1'), four`,
    prints: '1 2 true 4',
  },
  'JavaScript that awaits, and CommonJS whose names Node cannot guess': {
    files: {
      'slow.mjs': 'export const n = await 1;',
      'table.cjs': `module.exports = Object.fromEntries([['key', 2]]);`,
      '/node_modules/table/index.js': 'module.exports = { first: () => 0, second: 3 };',
    },
    main: `
      import { n } from './slow.mjs'
      import table, { key } from './table'
      import { second } from 'table'
      print n, table, key, second`,
    prints: '1 { key: 2 } 2 3',
  },
  'a package that exports only to import': {
    files: {
      '/node_modules/@a/modern/package.json': JSON.stringify({
        type: 'module',
        exports: { '.': { types: './none.d.ts', import: './main.js' }, './parts/*': { node: { import: './*.js' } } },
      }),
      '/node_modules/@a/modern/main.js': 'export default 5; export const n = 6;',
    },
    main: `
      import five from '@a/modern'
      print five, inc('@a/modern').n, inc('pkg:@a/modern/parts/main').n`,
    prints: '5 6 6',
  },
  'transpiled CommonJS with no default is its own default': {
    files: { 'built.cjs': `Object.defineProperty(exports, '__esModule', { value: true }); exports.n = 1;` },
    main: `import built from './built.cjs'\nconsole.log built.n`,
    prints: '1',
  },
  'every way to load takes a subpath import': {
    files: {
      'package.json': JSON.stringify({ imports: { '#own': './own.cjs' } }),
      'own.cjs': 'exports.n = 1;',
    },
    only: 'cjs',
    main: `import { n } from '#own'\nprint n, imp('#own').n, inc('#own').n, require('#own').n`,
    prints: '1 1 1 1',
  },
  'require completes a path in the order of Node': {
    files: {
      'config.yaml': 'n: 0',
      'config/index.coffee': 'exports.n = 1',
      'kit/package.json': '{ "main": "lib" }',
      'kit/lib/index.cjs': 'exports.n = 2;',
    },
    main: `console.log require('./config').n, require('./kit').n`,
    prints: '1 2',
  },
  'a path that is put together names the built file': {
    files: { 'parts/a.coffee': 'module.exports = 1' },
    main: `
      { join } = require 'node:path'
      console.log require('./parts/' + 'a.coffee'), require("#{__dirname}/parts/a.coffee")
      console.log require join __dirname, 'parts', 'a.coffee'`,
    prints: '1 1\n1',
  },
  'require.main is the entry, from any module': {
    files: { 'lib.coffee': `console.log require('node:path').basename(require.main.filename), require.main is module` },
    main: `require './lib'`,
    prints: 'main.js false',
  },
  'import.meta.resolve': {
    main: `console.log import.meta.resolve('./main.js') is import.meta.url, import.meta.resolve 'fs'`,
    prints: 'true node:fs',
  },
  'an app whose name has no dot': {
    files: { '/apps/solo/app/app.yaml': 'manifest: { package: solo }', '/apps/solo/app/main.coffee': 'pub n = 1' },
    main: `import { n } from 'solo'\nprint n`,
    prints: '1',
  },
});
