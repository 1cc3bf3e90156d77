import { testPrograms } from './programs.js';

const app = { 'app.yaml': 'manifest:\n  package: t.app' };

testPrograms({
  'any feature of the dialect gives a file its context': {
    files: {
      'tools.coffee': `pub greet = -> 'hi'`,
      'saves.coffee': `import './tools' assert { save: true }\nconsole.log greet()`,
      'pipe.coffee': 'shared |> console.log',
      'directive.coffee': '#declare key "say" = console.log;\nsay shared',
      'operator.coffee': 'console.log shared === 1',
      'keyword.coffee': 'f = function()\n  shared\nconsole.log f()',
      'list.coffee': 'import ("node:fs", "node:os")\nconsole.log shared',
      'plain.coffee': `o = function: '==='\nconsole.log typeof shared, o.function`,
    },
    main: `
      std::define 'shared', 1
      imp "./#{name}" for name in ['saves', 'pipe', 'directive', 'operator', 'keyword', 'list', 'plain']`,
    prints: 'hi\n1\n1\ntrue\n1\n1\nundefined ===',
  },
  'a callback from a plain file sees a namespace while it runs': {
    files: { 'draw.coffee': 'export draw = -> console.log width' },
    main: `
      import { draw } from './draw'
      using namespace { width: 3 }, ->
        using namespace { width: 4 }, draw
      using namespace { width: 5 }, draw
      print typeof width, 'width' of globalThis`,
    prints: '4\n5\nundefined false',
  },
  'names live on however the namespace is written': {
    main: `
      later = []
      make = (callback) -> namespace { a: 1 }, callback
      using make -> later.push -> a
      using std.namespace { b: 2 }, -> later.push -> b
      using (namespace { c: 3 }), -> later.push -> c
      print (read() for read in later), typeof a`,
    prints: '[ 1, 2, 3 ] undefined',
  },
  "std::ns hides none of the program's names": {
    main: `
      [input, out] = ['text', []]
      using namespace std::ns ->
        out.push input, str 1
      using namespace rew::ns
      print out, input`,
    prints: `[ 'text', '1' ] text`,
  },
  'a namespace may have its own wait and inc': {
    main: `
      print wait(Promise.resolve 1), inc('path').posix.sep
      using namespace wait: ((n) -> "waited #{n}"), inc: (name) -> "#{name} + 1"
      print wait(2), inc 'hits'`,
    prints: '1 /\nwaited 2 hits + 1',
  },
  'directives are among the options': {
    main: `using TYPES\nusing 'Mine'\nprint __using__`,
    prints: '{ TYPES: true, Mine: true }',
  },
  'a Main class has the whole library wherever its `this` goes': {
    files: { ...app, 'show.coffee': `pub show = (main) -> main.print main.int('3'), main.packageName` },
    main: `
      import { show } from './show'
      std::define std::Main class
        @main: ->
          { jsons } = @
          show @
          console.log jsons [1]`,
    prints: '3 t.app\n[1]',
  },
  'std.wait is wait, and rew::io is a value': {
    main: `
      using namespace rew::io::out, -> printf 'a'
      { out } = rew::io::
      out.print -std.wait Promise.resolve 'b'`,
    prints: 'ab',
  },
  'fields are there right after super, and give way to a subclass': {
    files: app,
    main: `
      class Base
        items: []
      class Branching extends Base
        more: [1]
        constructor: (size) ->
          if size
            super()
            @more.push size
          else super()
      class Emptied extends Base
        items: null
      class Refilled extends Emptied
        items: [3]
      print new Branching(2).more, new Emptied().items, new Refilled().items`,
    prints: '[ 1, 2 ] null [ 3 ]',
  },
  ...Object.fromEntries(
    [
      `exports.main = -> console.log 'ran'`,
      `main = -> console.log 'ran'\nmodule.exports = { main }`,
      `api = main: -> print 'ran'\nexports api`,
      `export * from './lib'`,
      `export * from './open'`,
    ].map((main) => [
      `an entry's main is called: ${main}`,
      {
        files: { ...app, 'lib.coffee': `pub main = -> print 'ran'`, 'open.coffee': `exports main: -> print 'ran'` },
        main,
        prints: 'ran',
      },
    ]),
  ),
  'exports print as values, and unnamed functions take the name of their export': {
    files: { 'lib.coffee': `pub a = 1\npub 'f', ->\nexports 2`, 'default.coffee': 'export default class' },
    main: `print imp('./lib'), imp('./default').name`,
    prints: '{ a: 1, f: [Function: f], default: 2 } default',
  },
  'a cycle sees a default export': {
    files: {
      'a.coffee': `b = imp './b'\nexport default 1\nprint b.get()`,
      'b.coffee': `pub get = -> imp './a'`,
    },
    main: `imp './a'`,
    prints: '1',
  },
  '`this` exports through do and through a class name': {
    files: { 'a.coffee': 'do (root = this) -> root.n = 3', 'b.coffee': 'class @Box' },
    main: `console.log require('./a'), require('./b').Box.name`,
    prints: '{ n: 3 } Box',
  },
});
