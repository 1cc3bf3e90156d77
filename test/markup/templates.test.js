import { describe, expect, it } from 'vitest';
import { createProject } from '../support/project.js';
import { build, expectMarkup, expectResults, outputOf } from './support.js';

const failure = (text) => expect.stringMatching(new RegExp(`^Error: .*${text}`));

describe('using MARKUP', () => {
  it('writes tags, shortcuts and attributes', () =>
    expectMarkup([
      ['section()', '<section></section>'],
      ['dialog -> search -> input()', '<dialog><search><input /></search></dialog>'],
      ["map name: 'plan'", '<map name="plan"></map>'],
      ["nav '.side#menu.open', 'x'", '<nav id="menu" class="side open">x</nav>'],
      ["nav '.side', class: 'open'", '<nav class="side open"></nav>'],
      ["nav '#old', id: 'new'", '<nav id="new"></nav>'],
      ['nav ".by-#{@name}", title: 1', '<nav class="by-Ada" title="1"></nav>'],
      ["hr '.thin'", '<hr class="thin" />'],
      ["td '.5'", '<td>.5</td>'],
      ["p '.NET is old', lang: 'en'", '<p lang="en">.NET is old</p>'],
      ["input required: yes, disabled: no, name: null, value: ''", '<input required="required" value="" />'],
      ['p data: {user: {id: 7}}, sizes: [1, 2]', '<p data-user-id="7" sizes="1,2"></p>'],
      ['p aria: {hidden: yes, busy: no}', '<p aria-hidden="true" aria-busy="false"></p>'],
      ["p class: ['one', @count and 'two', 'three']", '<p class="one three"></p>'],
      ["a href: new URL('app://x/?a&b')", '<a href="app://x/?a&amp;b"></a>'],
      ["tag 'user-card', '.wide', -> tag 'var', @name", '<user-card class="wide"><var>Ada</var></user-card>'],
      ['doctype()', '<!DOCTYPE html>'],
      ["doctype 'xml'", '<?xml version="1.0" encoding="utf-8" ?>'],
      ["comment 'note'", '<!--note-->'],
      ["ie 'lt IE 9', -> br()", '<!--[if lt IE 9]><br /><![endif]-->'],
    ]));

  it('takes content from values and from functions', () =>
    expectMarkup(
      [
        ['td @count', '<td>0</td>'],
        ['td @missing', '<td></td>'],
        ['td -> @count', '<td>0</td>'],
        ['td -> b -> @name', '<td><b>Ada</b></td>'],
        ["td ->\n  'lost'\n  br()\n  'last'", '<td><br />last</td>'],
        ['td ->\n  br()\n  @count++', '<td><br /></td>'],
        ['ol -> li n for n in [1..3] when n in odd', '<ol><li>1</li><li>3</li></ol>'],
        ["['x', 'y'].forEach (letter) -> kbd letter", '<kbd>x</kbd><kbd>y</kbd>'],
        ['write = em\nwrite @name', '<em>Ada</em>'],
        ['title = @name\nh1 title', '<h1>Ada</h1>'],
        ['do (em) -> {q}.q -> em 1', '<q><em>1</em></q>'],
        ['em = 1\nb em', '<b>1</b>'],
        ["using namespace {label: 'Name'}, -> label label", '<label>Name</label>'],
        ['html5 = capture -> b @name\np html5.length\nraw html5', '<p>10</p><b>Ada</b>'],
        ["p -> raw render (-> b @name), name: 'Bo'\np @name", '<p><b>Bo</b></p><p>Ada</p>'],
      ],
      'odd = [1, 3]',
    ));

  it('keeps text as text', () =>
    expectMarkup(
      [
        ['p title: typed, typed', '<p title="&lt;&amp;&quot;&gt;">&lt;&amp;&quot;&gt;</p>'],
        ['p -> typed', '<p>&lt;&amp;&quot;&gt;</p>'],
        ['p [typed]', '<p>&lt;&amp;&quot;&gt;</p>'],
        ['p ".#{typed}", 1', '<p class="&lt;&amp;&quot;&gt;">1</p>'],
        ["topic = '#coffee'\na topic, href: '/'", '<a href="/">#coffee</a>'],
        ["p {['a b=\"']: 1, '': 'x y'}", '<p a&#32;b&#61;&#34;="1"></p>'],
        ["comment '-->'", '<!----&gt;-->'],
        ["comment -> comment 'x'", '<!--<!--x--&gt;-->'],
        ['script \'a < b && "</SCRIPT>"\'', '<script>a < b && "<\\/SCRIPT>"</script>'],
        ["script ->\n  text '</scr'\n  'ipt>'", '<script><\\/script></script>'],
        ["script type: 'text/html', -> p typed", '<script type="text/html"><p>&lt;&amp;&quot;&gt;</p></script>'],
        ["style 'a > b {} </style>'", '<style>a > b {} <\\/style></style>'],
        ['tag typed', failure('not a valid name')],
      ],
      `typed = '<&">'`,
    ));

  it('leaves alone what goes through raw', () =>
    expectMarkup([
      ["p -> raw '<b>'", '<p><b></p>'],
      ["p raw '<b>'", '<p><b></p>'],
      ["p title: raw('&nbsp;\"')", '<p title="&nbsp;&quot;"></p>'],
      ["td @missing ? raw '&ndash;'", '<td>&ndash;</td>'],
      ["dash = raw '&ndash;'\ntd dash\ntd -> dash", '<td>&ndash;</td><td>&ndash;</td>'],
      [`p "< #{raw capture -> b 'x'} #{'>'}"`, '<p>&lt; <b>x</b> &gt;</p>'],
      [`p "#{capture -> b 'x'}"`, '<p>&lt;b&gt;x&lt;/b&gt;</p>'],
      [`script "a < #{raw '1'}"`, '<script>a < 1</script>'],
    ]));

  it('formats on request', () =>
    expectMarkup(
      [
        [
          "doctype 5\nmain ->\n  h1 @name\n  ul -> li 'x'",
          '<!DOCTYPE html>\n<main>\n  <h1>Ada</h1>\n  <ul>\n    <li>x</li>\n  </ul>\n</main>\n',
        ],
        ["p ->\n  text 'one'\n  br()\n  'two'", '<p>\n  one\n  <br />\n  two\n</p>\n'],
        ["div -> pre -> code 'a\\n b'", '<div>\n  <pre><code>a\n b</code></pre>\n</div>\n'],
        ["div -> ie 'IE', -> br()", '<div>\n  <!--[if IE]>\n    <br />\n  <![endif]-->\n</div>\n'],
        ['p raw capture -> b -> @name', '<p><b>Ada</b></p>\n'],
      ],
      '',
      'format: on',
    ));

  it('renders with data and options, and says what went wrong', () =>
    expectResults([
      ['render (({n}) -> p n), n: 1', '<p>1</p>'],
      ['render (-> p @n), n: 1, format: on', '<p>1</p>\n'],
      ["render (-> p @format), format: 'pdf'", '<p>pdf</p>'],
      ["render -> render -> p '<'", '<p>&lt;</p>'],
      ["render -> '<p>'", '&lt;p&gt;'],
      ["capture -> p 'alone'", '<p>alone</p>'],
      ["p 'alone'", failure('nothing was being rendered')],
      ["try render -> div -> throw new Error\np 'after'", failure('nothing was being rendered')],
      ["render 'p 1'", failure('must be a function')],
      ['render -> p -> yield 1', failure("use 'capture'")],
      ['render -> await 1', failure('cannot await')],
      ['render (-> br @n), n: 1', failure('cannot have content')],
      ["render (-> doctype @n), n: 'constructor'", failure('no doctype')],
    ]));

  it('writes client code that stands alone', () =>
    expectResults(
      [
        [
          `seen = 'server'
page = render -> coffeescript ->
  seen = (key for own key of {a: 1, b: 2} when key in @wanted)
  @done seen, -1 %% 3, typeof title, typeof print, '</script>'
runScript page`,
          [['b'], 2, 'undefined', 'undefined', '</script>'],
        ],
        ["client = -> @done 'b' in @wanted, -1 %% 3\nrunScript render -> coffeescript client", [true, 2]],
        [
          'render -> button onclick: -> alert "hi"',
          expect.stringMatching(
            /^<button onclick="\(function\(\) \{\s*return alert\(&quot;hi&quot;\);\s*\}\)\.call\(this\);"><\/button>$/,
          ),
        ],
        [
          "runScript render(-> button onclick: (-> @done -1 %% 3), 'go').replace(/^.*?\"([^]*)\".*/, '<script>$1</script>')",
          [2],
        ],
        ["render -> coffeescript 'go a < b'", '<script type="text/coffeescript">go a < b</script>'],
        ["render -> coffeescript src: 'app.coffee'", '<script type="text/coffeescript" src="app.coffee"></script>'],
      ],
      `runScript = (page) ->
  given = null
  new Function(/^<script>([^]*)<\\/script>$/.exec(page)[1]).call wanted: ['b'], done: (values...) -> given = values
  given`,
    ));

  it.each(['module', 'commonjs'])('shares a rendering with layouts and helpers in other files (%s)', async (type) => {
    const project = createProject({
      'package.json': JSON.stringify({ type }),
      'src/parts.coffee': `using MARKUP
export layout = (content) -> body ->
  h1 @heading
  main content
export field = (name) -> input {name, type: 'text'}`,
      'src/main.coffee': `using MARKUP
import {layout, field} from './parts'
console.log render (-> layout -> field @heading), heading: 'Join'`,
    });
    expect(await outputOf(await build(project))).toBe(
      '<body><h1>Join</h1><main><input name="Join" type="text" /></main></body>\n',
    );
  });
});

describe('builder', () => {
  it('has an output of its own, and methods that need no `this`', () =>
    expectResults(
      [
        [
          "one = builder()\ntwo = builder()\none.div -> two.p '<'\n[one.htmlOut, two.htmlOut]",
          ['<div></div>', '<p>&lt;</p>'],
        ],
        ["{ul, li} = out = builder()\nul '.list', -> li 1\nout.htmlOut", '<ul class="list"><li>1</li></ul>'],
        [
          'out = builder format: on\nout.div -> @b -> em 1\nout.htmlOut',
          '<div>\n  <b>\n    <em>1</em>\n  </b>\n</div>\n',
        ],
        ["out = builder()\nout.hr()\nout.htmlOut = ''\nout.br()\nout.htmlOut", '<br />'],
      ],
      "import {builder} from '#markup'",
    ));
});

describe('autoescape', () => {
  it('is turned off only by the third argument, for that rendering', () =>
    expectResults([
      ["render (-> p @note), {note: '<b>', autoescape: off}", '<p>&lt;b&gt;</p>'],
      ["render (-> p @note), {note: '<b>'}, autoescape: off", '<p><b></p>'],
      ["render (-> p title: '<\"', -> text '&'), {}, autoescape: off", '<p title="<&quot;">&</p>'],
      ["render (-> p -> b '<i>'), {}, autoescape: off, format: on", '<p>\n  <b><i></b>\n</p>\n'],
      ['render (-> p "<#{raw \'&\'}"), {}, autoescape: off', '<p><&</p>'],
      ["render (-> p render -> b '<'), {}, autoescape: off", '<p><b>&lt;</b></p>'],
    ]));
});
