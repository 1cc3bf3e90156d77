import { testPrograms } from './programs.js';

testPrograms({
  'every form of pub': {
    files: {
      'lib.coffee': `
        pub a = 1
        pub { b, c = 3 } = { b: 2 }
        pub class D
        pub function e()
          5
        pub const f = 6
        g = 7
        pub g
        pub 'not a name', 8
        pub h = 9 if a
        pub a = 10`,
    },
    main: `
      import { a, b, c, D, e, f, g, 'not a name' as odd, h } from './lib'
      print a, b, c, D.name, e(), f, g, odd, h`,
    prints: '10 2 3 D 5 6 7 8 9',
  },
  'names that are worked out at run time': {
    files: {
      'lib.coffee': `
        pub count = 0
        pub bump = -> count++
        pub "#{name}Size", name.length for name in ['ab']
        exports 3, 'th' + 'ree'
        pub { four: 4 }
        export default 'd'`,
    },
    main: `
      import d, { count, bump, abSize, three, four } from './lib'
      bump()
      print d, count, abSize, three, four, imp('./lib').count`,
    prints: 'd 1 2 3 4 1',
  },
  'falsy values export like any other': {
    files: {
      'zero.coffee': 'exports 0',
      'none.coffee': 'module.exports = null',
      'no.coffee': `exports false, 'default'`,
      'empty.coffee': `pub n = 1\nexports ''`,
    },
    main: `
      import zero from './zero'
      import none from './none'
      import empty from './empty'
      print JSON.stringify [zero, none, empty, imp('./zero'), imp('./none'), imp('./no'), require './zero']`,
    prints: '[0,null,"",0,null,false,0]',
  },
  'exports from a namespace callback': {
    files: {
      'lib.coffee': `
        using namespace { base: 10 }, ->
          pub a = base + 1
          export b = base + 2
          c = 13
          export { c as d }
          export default 'main'
          exports 14, 'e'`,
      'whole.coffee': `using namespace {}, -> module.exports = -> 'whole'`,
    },
    main: `
      import main, { a, b, d, e } from './lib'
      import whole from './whole'
      print main, a, b, d, e, whole()`,
    prints: 'main 11 12 13 14 whole',
  },
  'an export from a callback stays live': {
    files: {
      'lib.coffee': `
        using namespace {}, ->
          pub count = 0
          pub bump = -> count++
          pub reset = (values) -> [count = 10] = values`,
    },
    main: `
      import { count, bump, reset } from './lib'
      print bump(), count, reset([]), count`,
    prints: '0 1 [] 10',
  },
  'a whole module can be added to, and replaced later': {
    files: { 'lib.coffee': `exports -> 'called'\npub extra = 1`, 'grows.coffee': `exports.add = -> exports.later = 2` },
    main: `
      import lib, { extra } from './lib'
      import { add, later } from './grows'
      add()
      print lib(), extra, imp('./lib').extra, later`,
    prints: 'called 1 1 2',
  },
  'JavaScript imports by name in both formats': {
    files: {
      'closed.coffee': `pub count = 0\nexports 1, 'one'\nexport class Two`,
      'open.coffee': `three = 3\nexports { three, four: 4 }\nstd::define 'five', 5`,
      'habit.coffee': `exports.six = 6\nmodule.exports.seven = 7`,
      'caller.mjs': `
        import { count, one, Two } from './closed.js';
        import { three, four, five } from './open.js';
        import { six, seven } from './habit.js';
        console.log(count, one, Two.name, three, four, five, six, seven);`,
    },
    main: `await import('./caller.mjs')`,
    prints: '0 1 Two 3 4 5 6 7',
  },
  'JavaScript requires in both formats': {
    files: {
      'closed.coffee': `pub n = 1\nexport default 2`,
      'open.coffee': `exports -> 3`,
      'caller.cjs': `const { n, default: d } = require('./closed.js');\nconsole.log(n, d, require('./open.js')());`,
    },
    main: `require './caller.cjs'`,
    prints: '1 2 3',
  },
  'a function declaration is exported before its module runs': {
    files: { 'b.coffee': `import { early } from './main'\nconsole.log early()` },
    main: `
      import './b'
      export function early()
        'hoisted'`,
    prints: 'hoisted',
  },
  'export * passes on names that are worked out at run time': {
    files: {
      'a.coffee': `module.exports = Object.fromEntries [['k', 1]]`,
      'b.coffee': `export * from './a'`,
      'c.coffee': `export * from './b'\nexport own = 2`,
    },
    main: `import { k, own } from './c'\nconsole.log k, own`,
    prints: '1 2',
  },
  'a return at the top level ends the module': {
    files: {
      'lib.coffee': `
        import { sep } from 'node:path'
        export a = sep.length
        pub const b = 2
        export default 3
        for n in [1, 2]
          return console.log 'leaving' if n is 2
        pub c = 4`,
    },
    main: `
      import d, { a, b, c } from './lib'
      console.log a, b, c, d
      return unless c
      console.log 'must not run'`,
    prints: 'leaving\n1 2 undefined 3',
  },
  'a compile-time macro can be imported and not used': {
    files: {
      'lib.coffee': `
        import '#std.types'
        @{rew::types::macro, 'compile'}
        export function Same(name, fn)
          "-> 1"
        export n = 1`,
    },
    main: `import { Same, n } from './lib'\nconsole.log n`,
    prints: '1',
  },
  'an open module re-exports everything': {
    files: { 'a.coffee': 'export a = 1', 'hub.coffee': `export * from './a'\nexports.b = 2` },
    main: `
      import { a, b } from './hub'
      console.log a, b, (await import('./hub')).b`,
    prints: '1 2 2',
  },
});
