import { testPrograms } from '../modules/programs.js';

const FAILURE = `failure = (act) -> try act() catch error then error.message`;

testPrograms({
  'encoding goes there and back': {
    main: `
      using namespace rew::encoding::
      print stringToBytes('né'), bytesToString([110, 195, 169]), hexToBytes('0xABC'), bytesToHex(stringToBytes 'A\\n')
      print toBase64('né'), toBase64([255, 0]), fromBase64('bsOp', asString: true), fromBase64('/wA=')
      print fromBase64(toBase64 new Uint8Array 500000).length, decodeURIComponent encodeURIComponent 'a&b'`,
    prints: `
      Uint8Array(3) [ 110, 195, 169 ] né Uint8Array(2) [ 10, 188 ] 410a
      bsOp /wA= né Uint8Array(2) [ 255, 0 ]
      500000 a&b`,
  },
  'encoding refuses what it cannot read': {
    main: `
      ${FAILURE}
      print failure -> rew::encoding::hexToBytes '0g'
      print failure -> rew::encoding::fromBase64 '!!'
      print failure -> rew::encoding::toBase64 [256]`,
    prints: `
      \`hexToBytes\` needs a string of hexadecimal digits.
      \`fromBase64\` was given text that is not Base64.
      \`toBase64\` needs bytes: a Uint8Array, or a list of whole numbers from 0 to 255.`,
  },
  'a module is one value, also when imported': {
    main: `
      import { toBase64 } from '#std.encoding'
      import yaml from '#std.yaml'
      import '#std.os!'
      files = rew::fs
      print files is rew::fs, Object.keys(files), toBase64 is rew::encoding::toBase64
      print yaml.string(yaml.parse 'a: [1]').trim(), rew::yaml::parse ''`,
    prints: `
      true [ 'prototype' ] true
      a:
        - 1 null`,
  },
  "a program's own rew is left alone": {
    main: `
      class rew
        fs: 'mine'
      print rew::fs`,
    prints: 'mine',
  },
  'a struct fills in its fields': {
    main: `
      using namespace rew::types::
      Point = struct x: 0, tags: []
      Box = struct corner: Point, label: str, extra: '!any', '@area': (n = 1) -> n * n
      box = Box::new corner: { x: 2 }, area: 3, unknown: 1
      print jsons(box), box instanceof Box, typeis(box.corner, Point), typeis({ x: 0 }, Point)
      Point::new().tags.push 1
      print jsons(Box::new().corner), jsons Point::extends(y: 5)::new({ x: 1 }, z: 9)`,
    prints: `
      {"corner":{"x":2,"tags":[]},"label":"","extra":null,"area":9} true true false
      {"x":0,"tags":[]} {"x":1,"tags":[],"y":5,"z":9}`,
  },
  'match takes the first case that fits': {
    main: `
      using namespace rew::types::
      class Cat
      Point = struct x: 0
      name = (value) ->
        match(value)
          .default(-> 'other')
          .on([1, 2], 'small')
          .on(Cat, -> 'cat')
          .on(Point, (point) -> "at #{point.x}")
          .on(/^id-(\\d+)/, (all, digits) -> digits)
          .on({ kind: ['a', 'b'], id: match::exists }, -> 'tagged')
          .on(((n) -> n > 9), -> 'big')
          .on(null, -> 'nothing')
          .end
      print [2, new Cat, Point::new(x: 4), 'id-7', { kind: 'b', id: 0 }, { kind: 'b' }, 10, null, 0].map(name).join()
      print match(1).enum(Off: 0, On: 1).on('Off', 'no').on('On', 'yes').end, match(3).on(4, 'four').end
      print match(new Cat, age: 2).on(Cat, 'two').default('unknown').end`,
    prints: `
      small,cat,at 4,7,tagged,other,big,nothing,other
      yes null
      unknown`,
  },
  'proto converts, checks and constructs': {
    main: `
      using namespace rew::types::
      ${FAILURE}
      @{proto, [int, int], str}
      function add(a, b)
        a + b
      function Base()
        @
      Base::kind = 'base'
      @{proto.class(Base)}
      function Coin(@worth)
        @
      @{proto.strict, [str.or(null)], typedef(Coin)}
      function mint(text)
        Coin::new text
      print jsons(add '1', 2), mint('a').worth, mint(null).kind, Base::new?
      print failure -> mint 5`,
    prints: `
      "3" a base false
      Argument 1 of mint must be string or null, but is number.`,
  },
  'the other members of types': {
    main: `
      using namespace rew::types::
      @{macro}
      function Twice(name, fn)
        (x) -> fn fn x
      @{Twice}
      function next(n)
        n + 1
      fixed = const_rec a: 1
      fixed.a = 2
      print next(0), macro.child('A::b'), macro.parent('A::b'), fixed, long('7'), int('4x'), bool('false')
      print typeis(1, typedef('').or(int)), typef(int, (n) -> n)(3), std.int.or?`,
    prints: `
      2 b A { a: 1 } 7n 4 false
      true 3 false`,
  },
  'testing runs groups and counts': {
    main: `
      using namespace rew::testing::
      imp './more'
      describe 'sums', (it, check) ->
        it 'hold', ->
          check yes
          assert_neq 1, '1'
          assert_gt 2, 1
          assert_gte 2, 2
          assert_lt 1, 2
          assert_lte 2, 2
          assert_match 'abc', /b/
          assert_deep_eq { a: 1, b: [2] }, { b: [2], a: 1 }
        it 'fail late', -> assert_eq await sleep(1), '1'
      print 'before'
      print await runAll()
      print await run('absent').catch (error) -> error.message`,
    files: {
      'more.coffee': `
        rew::testing::describe 'sets', (it) ->
          it 'differ', -> rew::testing::assert_deep_eq new Set([1]), new Set([2]), 'other items'`,
    },
    prints: `
      before

      ▶ Running group: sets
         ❌ differ
             other items

      Group 'sets' finished → Passed: 0, Failed: 1


      ▶ Running group: sums
         ✅ hold
         ❌ fail late
             Assertion failed: undefined is not '1'

      Group 'sums' finished → Passed: 1, Failed: 1

      { passed: 1, failed: 2 }
      No group of tests is named 'absent'.`,
  },
  'an emitter lists the truthy results': {
    main: `
      events = rew::channel::emitter()
      double = (n) -> n * 2
      events.on(['a', 'b'], double).on('a', -> null).on 'b', -> 'b'
      print events.emit('a', 4), events.emit(['a', 'b'], 1)
      print events.off('b', double).emit('b', 1), events.off('a').emit('a', 1)`,
    prints: `
      [ 8 ] [ 2, 2, 'b' ]
      [ 'b' ] []`,
  },
  'timers take their time first, and a loop stops': {
    main: `
      { timeout, timeoutClear, interval, intervalClear } = rew::channel::
      timeoutClear timeout 1, -> print 'never'
      await new Promise (done) -> timer = interval 1, -> done intervalClear timer
      turns = 0
      await new Promise (done) ->
        rew::channel::new 1, ->
          turns++
          @stop().start().start() if turns is 1
          done @stop() if turns is 3
      await rew::channel::sleep 30
      print turns
      timeout (->), 5`,
    prints: '3',
    throws: /`timeout` needs a function as its second argument/,
  },
});
