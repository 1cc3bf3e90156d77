// What a module is found to do, where its text alone would mislead.
import { testPrograms } from './programs.js';

const WORKER = `import { parentPort } from 'node:worker_threads'\nparentPort.postMessage 'hi'`;

testPrograms({
  'an await is found by a parse, in source and in JavaScript': {
    main: `
      { v } = imp './steps'
      import { value } from './front.mjs'
      import './quiet.mjs'
      later = -> imp('./prompt').text
      print v.join(), value, later()`,
    files: {
      'steps.coffee': `pub v = ['a -> b', await 1]`,
      'prompt.coffee': `pub text = '''\nawait me\n'''`,
      'front.mjs': `export { value } from './back.mjs';`,
      'back.mjs': `export let value;\nif (true) {\n  for await (value of ['late']);\n}`,
      'quiet.mjs': 'const text = `\nawait nothing`;',
    },
    prints: 'a -> b,1 late await me',
  },
  'an await in backticks is waited for': {
    main: `import { n } from './lib'\nconsole.log n`,
    files: { 'lib.coffee': 'export n = 1\n`n = await Promise.resolve(2)`' },
    prints: '2',
  },
  'backticks declare what JavaScript says they do': {
    main: "`/* let print */ const { a: map = 1 } = {}, text = 'var clone'`\n`(function () { var merge; })`\nprint map, typeof clone, typeof merge",
    prints: '1 function function',
  },
  'a package name in a comment or a string names nothing': {
    main: 'print std::__::real',
    files: { '_/a.coffee': "###\npackage 'false'\n###\npackage 'real'\nexport default 1" },
    prints: '1',
  },
  'types may be default exports and imports, and be passed on': {
    main: `
      using TYPES
      import Shape, { corners } from './shape'
      import Gone from './only-types'
      import * as All from './only-types'
      import { Side } from './index'
      square: Shape & Gone & All.Other & Side := { corners }
      print square, Object.keys(await import('./shape')).join()`,
    files: {
      'shape.coffee':
        'using TYPES\ntype Shape = object\nexport default Shape\nexport type Side = 1\nexport corners = 4',
      'only-types.coffee': `using TYPES\nexport default interface Gone\n  a: 1\nprint 'ran'`,
      'index.coffee': `export { Side } from './shape'`,
    },
    prints: '{ corners: 4 } corners',
  },
  'an enum and a namespace are exported once, however often they are declared': {
    main: `import { Tone, Space } from './lib'\nconsole.log Tone.High, Space.b`,
    files: {
      'lib.coffee': `
        using TYPES
        export enum Tone { Low = 1 }
        export enum Tone { High = Low + 1 }
        export namespace Space
          export const a = 3
        export namespace Space
          export const b = a + 1`,
    },
    prints: '2 4',
  },
  'a URL from the module names the built file': {
    main: `
      import { Worker } from 'node:worker_threads'
      import { once } from 'node:events'
      { url } = import.meta
      base = new URL './workers/', url
      named = (name) -> new URL name, import.meta.url
      which = 'echo'
      for place in [new URL('workers/echo.coffee', url), new URL("#{which}.coffee", base), named './workers/echo.coffee']
        console.log (await once new Worker(place), 'message')[0]
      console.log new URL('a.coffee', 'https://example.com').href, named('./note.txt').href.slice -8`,
    files: { 'workers/echo.coffee': WORKER },
    prints: 'hi\nhi\nhi\nhttps://example.com/a.coffee note.txt',
  },
  'a computed import reaches the built file, with its default and after its await': {
    main: `
      load = (name) -> import(name)
      { resolve } = { resolve: (name) -> import.meta.resolve name }
      names = ['./slow.coffee', resolve('./slow.coffee'), import.meta.resolve('./slow'), './open.coffee']
      console.log (await load name).default, (await load name).n for name in names
      console.log typeof (await load 'node:fs').readFile`,
    files: {
      'slow.coffee': `export default 'slow'\nexport n = await 1`,
      'open.coffee': `module.exports = Object.assign (-> 1), ['n']: 2`,
    },
    prints: 'slow 1\nslow 1\nslow 1\n[Function (anonymous)] { n: 2 } 2\nfunction',
  },
  'a variable may hold a name without its ending, or the name for require': {
    main: `
      part = './part'
      whole = './part.coffee'
      print (await import(part)).n, require(whole).n, require('./plain').n`,
    files: { 'part.coffee': 'export n = 1', 'plain.coffee': `name = './part.coffee'\nexports.n = require(name).n + 1` },
    prints: '1 1 2',
  },
  'data that is built in is one value, with its anchors and special values': {
    main: `
      import data from './data.yaml'
      import { same } from './deep/other'
      name = 'data'
      print same is data, imp("./#{name}.yaml") is data, data.a is data.b, data.a.self is data.a, data.merged.n
      print data.odd, Object.keys(data.keys).join(), data.bytes, data.set, imp './empty.yaml'`,
    files: {
      'deep/other.coffee': `pub same = imp '../data.yaml'`,
      'empty.yaml': '# nothing',
      'data.yaml': `
        a: &a { n: 1, self: *a }
        b: *a
        merged: { <<: *a }
        odd: [.inf, .nan, -0.0, null, "\\u2028'"]
        keys: { __proto__: 1, a b: 2 }
        bytes: !!binary AQI=
        set: !!set { x }`,
    },
    prints: `true true true true 1\n[ Infinity, NaN, -0, null, "\u2028'" ] __proto__,a b Uint8Array(2) [ 1, 2 ] Set(1) { 'x' } undefined`,
  },
});
