// The bodies of templates with the HTML that each gives, both as source text and as a function.
export const DATA = { heading: 'Tea & cake', sizes: [1, 2, 3], markup: '<i>"x"</i>' };

export const HARDCODE = `
shop: 'Corner'
field: (attributes) -> input {attributes..., type: 'text', name: attributes.id}
banner: -> h2 "#{@heading} at #{shop}"
money: {sign: '$', show: (amount) -> "#{@sign}#{amount}"}`;

/** `[body, html, options]` */
export const CASES = [
  ['section()', '<section></section>'],
  ['img()', '<img />'],
  ['p @heading', '<p>Tea & cake</p>'],
  ["div s: 'x', n: 7, b: yes, l: [4, 5], o: {k: 'v', w: 'z'}", '<div s="x" n="7" b="b" l="4,5" o-k="v" o-w="z"></div>'],
  ["td a: no, b: null, c: 0, d: '', 0", '<td c="0" d="">0</td>'],
  ["h3 lang: 'en', 'Menu'", '<h3 lang="en">Menu</h3>'],
  ['script "a < b\\nc && d"', '<script>a < b\nc && d</script>'],
  ["div -> 'one'", '<div>one</div>'],
  ["div ->\n  'one'\n  'two'", '<div>two</div>'],
  ["div ->\n  'one'\n  p 'mid'\n  'two'", '<div><p>mid</p>two</div>'],
  ["div ->\n  text 'one'\n  p 'mid'\n  'two'", '<div>one<p>mid</p>two</div>'],
  ["div ->\n  text 'one'\n  p 'mid'\n  'two'", '<div>\n  one\n  <p>mid</p>\n  two\n</div>\n', { format: true }],
  ["div '#top.a.b', 'x'", '<div id="top" class="a b">x</div>'],
  ["div '#top.a.b', -> b 'x'", '<div id="top" class="a b"><b>x</b></div>'],
  ["div '#top.a', style: 'top: 0', 'x'", '<div id="top" class="a" style="top: 0">x</div>'],
  ['doctype()', '<!DOCTYPE html>'],
  ["doctype 'xml'", '<?xml version="1.0" encoding="utf-8" ?>'],
  ["comment 'note'", '<!--note-->'],
  ["ie 'lt IE9', -> link href: 'old.css'", '<!--[if lt IE9]><link href="old.css" /><![endif]-->'],
  ["ie 'lt IE9', -> hr()", '<!--[if lt IE9]>\n  <hr />\n<![endif]-->\n', { format: true }],
  ["tag 'x-card', '.wide', open: yes, -> 'x'", '<x-card class="wide" open="open">x</x-card>'],
  ['coffeescript "go \'now\'"', '<script type="text/coffeescript">go \'now\'</script>'],
  ["coffeescript src: 'app.coffee'", '<script type="text/coffeescript" src="app.coffee"></script>'],
  ["p \"see #{capture -> a href: '/', 'this'}.\"", '<p>see <a href="/">this</a>.</p>'],
  ['p @markup', '<p><i>"x"</i></p>'],
  [
    'p title: h(@markup), h @markup',
    '<p title="&lt;i&gt;&quot;x&quot;&lt;/i&gt;">&lt;i&gt;&quot;x&quot;&lt;/i&gt;</p>',
  ],
  ['p title: @markup', '<p title="<i>&quot;x&quot;</i>"></p>'],
  ["p title: '<', -> '&'", '<p title="<">&</p>'],
  ["p title: '<', -> '&'", '<p title="&lt;">&amp;</p>', { autoescape: true }],
  ['p @markup', '<p>&lt;i&gt;&quot;x&quot;&lt;/i&gt;</p>', { autoescape: true }],
  ["p -> text '<br>'\ntext @markup", '<p><br></p><i>"x"</i>', { autoescape: true }],
  ["input type: 'file'\nmap name: 'm', -> area()", '<input type="file" /><map name="m"><area /></map>'],
  ["center -> font size: 2, 'old'\nframe()", '<center><font size="2">old</font></center><frame />'],
  ["form -> field id: 'user'", '<form><input id="user" type="text" name="user" /></form>'],
  ['banner()\np money.show 3', '<h2>Tea & cake at Corner</h2><p>$3</p>'],
  ['p "#{guest} at #{shop}"', '<p>Ada at Dock</p>', { locals: { guest: 'Ada', shop: 'Dock' } }],
  ['p match ? (element ? guest)', '<p>Ada</p>', { locals: { guest: 'Ada' } }],
  ['li size %% 2 for size in @sizes when size in @sizes[1..]', '<li>0</li><li>1</li>'],
  ['[first, others..., last] = @sizes\ni last + key for own key of {first}', '<i>3first</i>'],
  ['@heading = 1\n@heading += 1\np @heading', '<p>2</p>'],
  ['class Cell\n  draw: => td 1\nnew Cell().draw()', '<td>1</td>'],
  ['if @sizes\n  const title = 1\n  p title\ntitle 2', '<p>1</p><title>2</title>'],
  ['p jsons @sizes', '<p>[1,2,3]</p>'],
  ["p basename 'a/b.txt'", '<p>b.txt</p>'],
];

/** Under `using MARKUP`, these are read as that directive reads them. */
export const UNDIRECTED_CASES = [
  ["p \"see #{a href: '/', 'this'}.\"", '<a href="/">this</a><p>see null.</p>'],
  ["div 'box.wide', -> span 'icon', title: 't'", '<div class="box wide"><span class="icon" title="t"></span></div>'],
  ["'not written'", ''],
];
