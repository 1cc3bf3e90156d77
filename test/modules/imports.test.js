import { testPrograms } from './programs.js';

const counter = `
  export count = 0
  export bump = -> count += 1`;

testPrograms({
  'imports are live, hoisted and not called as methods': {
    files: { 'counter.coffee': counter, 'self.coffee': 'export self = -> this' },
    main: `
      bump()
      import { count, bump } from './counter'
      import * as all from './counter.coffee'
      import { self } from './self.js'
      bump()
      do (count) -> console.log count, { count }, all.count, self()`,
    prints: '2 { count: 2 } 2 undefined',
  },
  're-exports stay live': {
    files: {
      'counter.coffee': counter,
      'open.coffee': `module.exports = { late: 'L' }`,
      'hub/index.coffee': `
        export * from '../counter'
        export * as whole from '../counter'
        export { count as total } from '../counter'
        export { late } from '../open'
        export { sep as default } from 'node:path'`,
    },
    main: `
      import sep, { bump, count, total, whole, late } from './hub'
      bump()
      console.log count, total, whole.count, late, sep.length`,
    prints: '1 1 1 L 1',
  },
  'imported classes can be constructed and extended': {
    files: { 'shape.coffee': `export default class Shape\n  constructor: (@sides = 0) ->` },
    main: `
      import Shape, * as shapes from './shape'
      class Square extends Shape
        constructor: -> super 4
      console.log (new Shape).sides, new Shape(3).sides, new Square() instanceof shapes.default`,
    prints: '0 3 true',
  },
  'an import in a block runs only when reached': {
    files: { 'lib.coffee': `print 'loaded'\npub a = 1\nexport default 2` },
    main: `
      load = ->
        import two, { a } from './lib'
        import * as path from 'node:path'
        [a, two, typeof path.join]
      print 'first'
      print load().join()`,
    prints: 'first\nloaded\n1,2,function',
  },
  'imports with options run in the order written': {
    files: {
      'a.coffee': `print 'a', imports.assert.n`,
      'b.coffee': `print 'b', imports.assert.n`,
      'c.coffee': `print 'c', imports.assert.n\npub c = 3`,
    },
    main: `
      import './a' assert { n: 1 }
      import './b'
      size = 5
      import { c } from './c' assert { n: size }
      imp './a', n: 2
      print c`,
    prints: 'a 1\nb undefined\nc 5\n3',
  },
  'a program may have its own module, exports and require': {
    files: { 'lib.coffee': `export module = 'm'\nexport default 'd'` },
    main: `
      import require, { module } from './lib'
      exports = { module }
      Promise = Symbol = null
      print require, exports, (await import('./lib')).module`,
    prints: `d { module: 'm' } m`,
  },
  'imp gives the same live object every time, and prints it plainly': {
    files: { 'counter.coffee': counter },
    main: `
      counter = imp './counter'
      counter.bump()
      print counter, counter is inc('./counter.coffee')`,
    prints: '{ bump: [Function: bump], count: 1 } true',
  },
  'imp can be passed around': {
    files: { 'd.yaml': 'n: 1', 'lib/index.coffee': 'pub n = 2', 'x.cjs': 'exports.n = 3' },
    main: `
      print ['./d.yaml', './lib', './x'].map((name) -> imp(name).n).join()
      load = inc
      print typeof load('data').Stack, typeof load('node:os').EOL, typeof load('pkg:os').EOL
      try load './nowhere' catch error then print error.code`,
    prints: '1,2,3\nfunction string string\nMODULE_NOT_FOUND',
  },
  'type overrides the ending, and source can be read as text': {
    files: {
      'settings.conf': 'a: 1',
      'list.txt': '[1]',
      'code.coffee': 'x = 1',
      'both.coffee': 'pub from = 1',
      'both.json': '2',
    },
    main: `
      import list from './list.txt' with { type: 'json' }
      print imp('./settings.conf', type: 'yaml'), list, imp('./code.coffee', type: 'text').trim(), imp('./both', type: 'json')`,
    prints: '{ a: 1 } [ 1 ] x = 1 2',
  },
  'data is shared between its importers, and has named exports': {
    files: { 'd.json': '{ "a": 1, "default": 2 }', 'd.yaml': 'b: 3', 'd.txt': 'words' },
    main: `
      import json1 from './d.json'
      import { a } from './d.json'
      import yaml1, { b } from './d.yaml'
      import words from './d.txt'
      print json1 is imp('./d.json'), yaml1 is imp('./d.yaml'), json1.default, a, b, words.trim()
      print (await import('./d.yaml')).default.b`,
    prints: 'true true 2 1 3 words\n3',
  },
  'data cannot reach a prototype': {
    files: { 'd.json': '{ "__proto__": { "x": 1 } }', 'd.yaml': '__proto__: { y: 1 }' },
    main: `
      imp './d.json', save: true
      imp './d.yaml', save: true
      print ({}).x, ({}).y, typeof x, typeof y`,
    prints: 'undefined undefined undefined undefined',
  },
  'malformed data names its file': {
    files: { 'bad.json': '{', 'bad.yaml': 'a: [' },
    main: `
      try imp './bad.json' catch error then print /bad\\.json is not valid JSON/.test error.message
      imp './bad.yaml'`,
    prints: 'true',
    throws: /bad\.yaml is not valid YAML/,
  },
  'a cycle of imp sees what is exported so far': {
    files: {
      'a.coffee': `pub early = 1\nb = imp './b'\npub late = 2\nprint b.peek()`,
      'b.coffee': `a = imp './a'\nprint a.early, a.late\npub peek = -> a.late`,
    },
    main: `imp './a'`,
    prints: '1 undefined\n2',
  },
  'a plug-in can import the module that is loading it': {
    files: {
      'plugins/one.coffee': `import { register } from '../main'\nregister 'one'`,
      'two.coffee': `import { register } from './main'\nregister 'two'`,
    },
    main: `
      pub register = (name) -> print name
      imp "./plugins/#{name}.coffee" for name in ['one']
      imp './two'`,
    prints: 'one\ntwo',
  },
  'a module can imp the one that imports it': {
    files: { 'helper.coffee': `boss = imp './main'\npub ask = -> boss.answer` },
    main: `
      import { ask } from './helper'
      pub answer = 42
      print ask()`,
    prints: '42',
  },
  'a cycle of require works as in CommonJS': {
    files: { 'b.coffee': `a = require './main'\nconsole.log a.early, 'late' of a\n@b = 3` },
    main: `
      exports.early = 1
      { b } = require './b'
      exports.late = 2
      console.log b, require.main is module, module.parent?, require.resolve('./b.coffee').endsWith 'b.js'`,
    prints: '1 false\n3 true false true',
  },
  'a cycle through module.exports is quiet': {
    files: { 'b.coffee': `import { early } from './main'\nprint early, imp('./main').early` },
    main: `
      exports.early = 1
      imp './b'`,
    prints: '1 1',
  },
  'a longer cycle of imp and import': {
    files: {
      'b.coffee': `import { c } from './c'\npub b = c + 1`,
      'c.coffee': `import { a } from './main'\npub c = a + 1`,
    },
    main: `pub a = 1\nprint imp('./b').b`,
    prints: '3',
  },
  'computed names find built files': {
    files: { 'a.coffee': 'await null\npub v = 5', 'b.coffee': 'module.exports = 6' },
    main: `
      [a, b] = ['a', './b.coffee']
      print (await import("./#{a}.coffee")).v, (await import("./#{a}")).v, require(b)`,
    prints: '5 5 6',
  },
  'JavaScript is imported as Node would': {
    files: {
      'b.cjs': 'module.exports = { default: 4, x: 1 };',
      'c.mjs': 'export let n = 0; export const up = () => n++;',
    },
    main: `
      import b from './b.cjs'
      import { n, up } from './c'
      up()
      console.log b, n`,
    prints: '{ default: 4, x: 1 } 1',
  },
  'a name that is not exported is undefined': {
    files: { 'a.coffee': 'pub v = 5' },
    main: `import d, { v, w } from './a'\nconsole.log d, v, w`,
    prints: 'undefined 5 undefined',
  },
  'an import in included code starts from the included file': {
    files: {
      'lib/part.coffee': `import { name } from '#./named'`,
      'lib/named.coffee': `export name = 'lib'`,
      'lib/named.h.coffee': `#alias* LABEL = 'header'`,
    },
    main: '#include ./lib/part.coffee\nconsole.log name, LABEL',
    prints: 'lib header',
  },
  'a module that throws can be caught': {
    files: { 'bad.coffee': `throw new Error 'boom'` },
    main: `
      try imp './bad' catch error then print error.message
      await imp('./bad', async: true).catch (error) -> print error.message`,
    prints: 'boom\nboom',
  },
  'importers wait for a top-level await, however far down': {
    files: {
      'slow.coffee': `console.log 'start'\nexport value = await Promise.resolve 7\nconsole.log 'end'`,
      'middle.coffee': `import { value } from './slow'\nexport twice = value * 2`,
      'quick.coffee': `console.log 'quick'`,
      'whole.coffee': `await null\nmodule.exports = { n: 1 }`,
    },
    main: `
      import { twice } from './middle'
      import './quick'
      import { n } from './whole'
      console.log twice, n`,
    prints: 'start\nquick\nend\n14 1',
  },
  'an error after a top-level await stops its importers': {
    files: { 'slow.coffee': `await null\nthrow new Error 'late'` },
    main: `import './slow'\nconsole.log 'must not run'`,
    throws: /Error: late/,
  },
  'an imp that cannot wait for a module says what to do, unless it has been awaited': {
    files: { 'slow.coffee': `await null\npub n = 1`, 'other.coffee': `await null\nprint imports.assert.n\npub m = 2` },
    main: `
      import { m } from './other' assert { n: 'given' }
      try do -> imp './slow'
      catch error then print /async: true/.test error.message
      print (await imp './slow', async: true).n, imp('./slow').n, m`,
    prints: 'given\ntrue\n1 1 2',
  },
  'a module that is waiting can be loaded by what it loads': {
    files: { 'plugin.coffee': `print imp('./main').name` },
    main: `
      pub name = 'main'
      await null
      imp './plugin'`,
    prints: 'main',
  },
  'async loads later, with its options': {
    files: { 'lib.coffee': `print 'lib', imports.assert.tag, shared\npub n = 1` },
    main: `
      std::define 'shared', 's'
      loading = imp './lib', async: true, tag: 't', save: true
      print 'first'
      await loading
      print n`,
    prints: 'first\nlib t s\n1',
  },
  'import.meta and __dirname agree': {
    main: `
      import { fileURLToPath } from 'node:url'
      console.log fileURLToPath(import.meta.url) is __filename, import.meta.dirname is __dirname`,
    prints: 'true true',
  },
  'source outside the built folder, and odd names, are reached': {
    files: {
      '/common/util.coffee': `pub util = imp('./deep').n`,
      '/common/deep.coffee': 'pub n = 1',
      'a #1%.coffee': 'pub odd = 2',
    },
    main: `
      import { util } from '../../common/util'
      import { odd } from './a #1%'
      print util, odd, imp('./a #1%').odd`,
    prints: '1 2 2',
  },
  'an installed package comes before a built-in module for import': {
    files: { 'app.yaml': 'manifest: { package: t.conf }', '/node_modules/conf/index.js': `module.exports = 'package'` },
    main: `
      import conf from 'conf'
      import { Stack } from 'data'
      import { int as whole } from '#std'
      print conf, typeof imp('conf').get, Stack.name, whole '3'`,
    prints: 'package function Stack 3',
  },
});
