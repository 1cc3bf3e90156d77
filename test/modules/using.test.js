import { testPrograms } from './programs.js';

testPrograms({
  'options and usages': {
    files: { 'heir.coffee': 'print __using__.Colour' },
    main: `
      using 'Colour', false
      double = Usage::create 'double', (n) -> n * 2
      print using(double, 4), __using__.double
      using Usage::group(double, 5)
      using '__proto__', polluted: yes
      print __using__.double, __using__.polluted
      imp './heir'
      using 5`,
    prints: '8 8\n10 undefined\nfalse',
    throws: /using takes a name/,
  },
  'Usage as a declarator': {
    main: `
      import '#std'
      Usage('greet') greeter = (who) -> "hi #{who}"
      using greeter, 'you'
      print __using__.greet`,
    prints: 'hi you',
  },
  'a namespace hides outer names, but not its own': {
    main: `
      outer = param = written = 'outer'
      names = outer: 'ns', param: 'ns', written: 'ns', local: 'ns', print: (text) -> console.log "<#{text}>"
      using namespace names, ->
        local = 'own'
        written = 'own'
        ((param) -> print [outer, param, written, local].join()) 'own'
      print written, names.written`,
    prints: '<ns,own,own,own>\nown ns',
  },
  'a namespace is live, keeps this, and takes compound assignment': {
    main: `
      class Counter
        total: 0
        add: (n) -> @total += n
      counter = new Counter
      using namespace counter, ->
        add 2
        total += 3
        total++
        counter.late = 'late'
        print total, late, { total }, missing?, typeof missing, missing?.x, missing ? 'none'`,
    prints: '6 late { total: 6 } false undefined undefined none',
  },
  'what every object has hides nothing': {
    main: `
      name = toString = constructor = 'mine'
      class Tools
        @Part: class Part
      using namespace Tools, -> print name, toString, constructor, new Part() instanceof Tools.Part
      using namespace { name: 'theirs' }, -> print name`,
    prints: 'mine mine mine true\ntheirs',
  },
  'each pass of a loop has its own namespace': {
    main: `
      readers = for word in ['a', 'b']
        using namespace { letter: word }, -> -> letter
      print (read1() for read1 in readers).join()
      print await using namespace { letter: 'c' }, ->
        await null
        letter`,
    prints: 'a,b\nc',
  },
  'a function from outside does not see an inline namespace': {
    main: `
      peek = -> typeof word
      using namespace { word: 1 }, -> print peek()`,
    prints: 'undefined',
  },
  'a callback passed by reference sees the names while it runs': {
    files: { 'kit.coffee': `pub inKit = (callback) -> using namespace { word: 'kit', shared: 'kit' }, callback` },
    main: `
      import { inKit } from './kit'
      std::define 'shared', 'context'
      show = -> print word, shared
      inKit show
      try inKit -> throw new Error
      group = namespace.group [{ word: 'group' }, show], onUse: (-> print 'on'), onAfterUse: -> print 'off'
      using namespace group
      print typeof word, shared`,
    prints: 'kit kit\non\ngroup context\noff\nundefined context',
  },
  'a namespace without a callback ends with its block': {
    main: `
      inner = ->
        print typeof PI
        using namespace Math
        using namespace { PI: 3 }
        -> [PI, E > 2].join()
      print inner()(), typeof PI`,
    prints: 'undefined\n3,true undefined',
  },
  'names are sought in the namespace, the context, the library and the host': {
    main: `
      globalThis.map = globalThis.only = 'host'
      print typeof map, only
      std::attach 'map', 'attached'
      print map
      std::define 'map', 'context'
      print map, std.map
      using namespace { map: 'namespace' }, -> print map
      std::detach 'map'
      print globalThis.map
      nowhere += 1`,
    prints: 'function host\nattached\ncontext context\nnamespace\nhost',
    throws: /ReferenceError: nowhere/,
  },
  'a context is inherited down, live, and never up': {
    files: {
      'child.coffee': `std::define 'mine', 1\npub peek = imp('./grandchild').peek`,
      'grandchild.coffee': `pub peek = -> [later, mine].join()`,
    },
    main: `
      { peek } = imp './child'
      std::define 'later', 2
      print peek(), typeof mine`,
    prints: '2,1 undefined',
  },
  'a file with only a directive has a context': {
    files: { 'typed.coffee': 'using TYPES\nconsole.log given' },
    main: `std::define 'given', 1\nimp './typed'`,
    prints: '1',
  },
  'saved names stay live and can be words of the dialect': {
    files: { 'lib.coffee': `pub count = 0\npub inc = -> ++count` },
    main: `
      imp './lib', save: true
      inc()
      print count`,
    prints: '1',
  },
  'generated names avoid those of the program': {
    main: `
      rewContext = rewModule = openModule = rewNames = 'mine'
      shadow = ->
        map = 'local'
        map
      \`const json = 'embedded'\`
      using namespace { x: 1 }, -> print rewContext, rewModule, openModule, rewNames, x, shadow(), typeof map, json`,
    prints: 'mine mine mine mine 1 local function embedded',
  },
  'std can be passed around whole': {
    main: `
      library = std
      { attach, named } = std::
      attach named('tool') 1
      print (typeof library[name] for name in ['read', 'yaml', 'Usage', 'imports']).join(), tool, std.module is module`,
    prints: 'function,function,function,object 1 true',
  },
  'rew:: names': {
    main: `
      using namespace rew::ns
      package my::tool
      define 'x', 1
      out.put x, packageName
      rew::io::out.print 'done'`,
    prints: '1 my::tool\ndone',
  },
  'Main runs once, after the body, and only in the entry': {
    files: { 'tool.coffee': `std::define std::Main (argv) -> print 'tool', module.main, argv[1]` },
    args: ['one'],
    main: `
      import { main as tool } from './tool'
      std::define std::Main class
        @prepare: (merge) ->
          await null
          merge greeting: 'hello'
        @main: (argv) -> @print @greeting, @basename(argv[0]), argv[1], module.main
      tool ['', 'called']
      imp './tool', as: 'main'
      imp './tool', as: 'main'
      await null
      print 'body'`,
    prints: 'tool false called\ntool true one\nbody\nhello main.js one true',
  },
  'wait awaits where it can': {
    main: `
      slow = (n) -> Promise.resolve n
      inner = ->
        await null
        wait(slow 1) + wait slow, 2
      three = -wait slow 3
      print (await inner()), three, wait future (resolve) -> resolve 4
      do -> wait slow 5`,
    prints: '3 3 4',
    throws: /deasync/,
  },
  'a thread can use the library from inside a namespace': {
    main: `
      { thread } = imp 'threads'
      using namespace std::ns ->
        worker = thread (n) -> @process.finish int(Math.max n, 2)
        running = worker.start 7
        print await running.get()
        running.stop()`,
    prints: '7',
  },
});
