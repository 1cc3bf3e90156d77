import { testPrograms } from './programs.js';

const manifest = (name, more = '') => `manifest:\n  package: ${name}\n${more}`;

testPrograms({
  'each instance has its own arrays and objects': {
    files: { 'app.yaml': manifest('t.fields') },
    main: `
      seed = 1
      class Base
        items: [seed]
        options: deep: {}
        size: 2
        @shared: []
        constructor: (seed, @options) -> @items.push seed
      class Child extends Base
        items: ['child']
      class Last extends Child
        'odd key': []
        constructor: ->
          super 9
          @items.push 'last'
      (new Base 5).options.deep.x = 1
      console.log JSON.stringify [new Base(6), new Base(7, 'given').options, new Child(8).items, new Last, Base.shared]`,
    prints:
      '[{"options":{"deep":{}},"items":[1,6]},"given",["child"],{"options":{"deep":{}},"items":["child","last"],"odd key":[]},[]]',
  },
  "only the entry's main is called": {
    files: {
      'app.yaml': manifest('t.main', 'exec:\n  entry: main\n  other: other.coffee'),
      'other.coffee': `pub main = -> print 'other'`,
    },
    args: ['x'],
    main: `
      import './other'
      exports { main: (argv) -> print 'main', argv[1] }
      print 'body'`,
    prints: 'body\nmain x',
  },
  'app and packageName': {
    files: { 'app.yaml': manifest('t.values', 'colour: red'), 'deep/lib.coffee': 'pub root = app.path' },
    main: `print packageName, app.config.colour, imp('./deep/lib').root is __dirname, exists pjoin app.path, 'app.yaml'`,
    prints: 't.values red true true',
  },
  'outside an app there is none': {
    main: 'print app, packageName',
    prints: 'undefined undefined',
  },
  'the globals folder can be moved, and loads only what is asked for': {
    files: {
      'app.yaml': manifest('t.globals', 'assets:\n  globals: common'),
      'common/first.coffee': `appPackage 'one'\nexport default greet -> std::__::second.n`,
      'common/second.coffee': 'pub n = 2',
      'common/unused.coffee': `print 'must not run'`,
    },
    main: 'print std::__::one(), std::__::first.name, std::__::absent?()',
    prints: '2 greet undefined',
  },
  'an installed app brings its files and the apps that it uses': {
    files: {
      '/apps/t.kit/app/app.yaml': manifest('t.kit', 'entries:\n  main: lib/kit.coffee'),
      '/apps/t.kit/app/lib/kit.coffee': `
        import { base } from 't.base'
        pub describe = (name) -> [packageName, base, imp("../parts/#{name}").n, read('../note.txt').trim()].join()`,
      '/apps/t.kit/app/parts/a.coffee': 'pub n = 1',
      '/apps/t.kit/app/note.txt': 'note',
      '/apps/t.base/app/app.yaml': manifest('t.base'),
      '/apps/t.base/app/main.coffee': `pub base = require './helper'`,
      '/apps/t.base/app/helper.cjs': `module.exports = 'base'`,
    },
    main: `
      import { describe } from 't.kit'
      print describe('a'), describe is inc('#t.kit').describe`,
    prints: 't.kit,base,1,note true',
  },
});
