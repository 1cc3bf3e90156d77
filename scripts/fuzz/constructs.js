// Programs that try a back end, where `generate.js` tries the parser. They nearly always parse, and nest the constructs
// that need temporary variables, wrappers and helpers. In a form, a capital letter stands for the list of that name,
// and B, M and W for indented statements, members and `when`s.
const NAMES = ['a', 'b', 'c', 'f', 'f', 'ref', 'i', 'len', 'results', 'error', 'slice', 'name', 'arg', 'base'];
const ATOMS = [
  'V',
  'V',
  'V',
  'V',
  '1',
  '-1',
  '2.5',
  '0x1f',
  '30',
  "'s'",
  '@',
  '@p',
  'null',
  'undefined',
  'NaN',
  'Infinity',
].concat(['yes', 'a.b', 'f()', '/r/', '[]', '{}', '[a]', '{a}', '`j`', 'arguments', "'''h'''"]);
const words = (text) => text.split(' | ');
const OPERATORS = '+ - * / ** // %% << & < >= is isnt and or ? ? in of instanceof'.split(' ');

const FORMS = {
  // Something to call or to take a member of.
  H: words(
    'V | V | V | @ | @p | (E) | H.m | H.m | H?.m | H[E] | H?[E] | H(A) | H.m(A) | H?(A) | H.m?(A) | H::m | H[R]',
  ),
  // Arguments.
  A: words(' | E | E | E, E | F | E, F | O..., E'),
  // An operand.
  O: words('V | V | H | H | (E) | (E) | 1 | -2 | [A] | {k: E} | "s#{E}" | (F)'),
  R: words('O..O | O...O | ..O | O.. | 1..3 | 0...-1 | .. | ..-1'),
  // What can be assigned to.
  T: words('V | V | V | H.m | H[E] | H?.m | @p | H[R]'),
  // A pattern, and what stands in one.
  P: words(
    '[Q] | [Q, Q] | [Q, V...] | [V..., Q] | [Q, ..., Q] | [Q, @r..., V, Q] | [Q, , Q] | [] | {} | [P..., V]',
  ).concat(words('{V} | {V, k: Q} | {V = E} | {@p} | {@q = E, V} | {V..., k: Q} | {[E]: Q} | {k: Q, {V}...}')),
  Q: words('V | V | V | V = E | @p | P | P = E | a.b'),
  // Parameters.
  G: words('V | V | V = E | V... | @p | @q = E | @r... | @default | P | P = E | [V, V]... | ...'),
  F: words('-> S | => S | (G) -> S | (G, G) => S | (G, G, G) -> S | ->B | (G, G) ->B | ->'),
  E: [
    ...OPERATORS.map((operator) => `O ${operator} O`),
    ...['not ', '!', '!!', '-', '+', '~', 'typeof ', 'new ', 'new new ', 'do ', 'await ', 'yield ', 'delete '].map(
      (word) => `${word}O`,
    ),
    ...words(
      'H | H | H | H | H(A) | H.m(A) | H"t#{E}" | O? | not O? | O not in O | O not of O | O in [A] | O + O * O | O ? O ? O',
    ),
    ...words(
      'O < O <= O | O is O isnt O | O in O is O | T++ | --T | (S; S) | (S) | (S) | (F) | do (G) -> O | (do V = F)',
    ),
    ...words('T = E | T = E | T ?= E | T ||= E | T and= E | T += E | T //= E | T %%= E | T **= E | P = E | P = E'),
    ...words(
      '[A] | [O..O] | [O...O] | [1..4] | [40...2] | [O, , O] | {k: E, V} | {O...} | {[E]: E} | {[E]} | {"#{E}": E}',
    ),
    ...words('{@p, "s"} | {"s#{O}"} | ///a#{O}///g | <t k={E}>{E}</t> | (yield) | (yield from O) | new.target'),
    ...words(
      '(if E then S) | (if E then S else S) | (unless E then S else if E then S) | (S for L) | (S for L) | (try S)',
    ),
    ...words('(S while E) | (throw O) | (K)'),
  ],
  // The head of a loop.
  L: words(
    'V in O | V, V in O | P in O | @p, @i in O | V in O by O | V, V in O by -1 | V in O when E | V of O | V, V of O',
  ).concat(
    words('own V of O | own V, P of O when E | V from O | P from O | await V from O | [O..O] | [1..3] | V in [O...O]'),
    words('V in [9..1] by -2 | V in [O..O] by O | V in [0...O] when E'),
  ),
  K: words(
    'class | class V | class V extends O | class H.m | class VM | class V extends OM | classM | class extends VM',
  ).concat(words('class a.b extends bM | class H[E] extends VM')),
  S: words(
    'E | E | E | E | E | E | K | F | V = F | V = K | return | return E | throw E | break | continue | debugger',
  ).concat(
    words('E if E | E unless E | E for L | E until E | if EB | unless EBNelseB | if EBNelse if EB | for LB | for LB'),
    words(
      'while EB | until E when EB | loopB | tryB | tryBNcatch VB | tryBNcatch {V}BNfinallyB | tryBNcatch | tryBNfinallyB',
    ),
    words("switch EW | switchW | V = switch EW | V = for LB | V = tryB | return for LB | return if EB | 'use strict'"),
    words('V := E | let V | const P = E | function V(G)B | yield return E | await return'),
  ),
};
const MEMBERS = words(
  'm: F | m: F | n: => U | m: -> U | @s: F | @s = => U | @t: E | k: E | E | @p = E | [O]: F | "#{O}": -> U',
).concat(
  words(
    "'q': F | `j` | constructor: (G) ->B | constructor: (@p, G) -> super(A); S | constructor: -> V = super(@p) | constructor: V",
  ),
  words('if O then k: E | @name: O | V = F'),
);
FORMS.U = words('super(A) | super.m(A) | super?(A) | super | (super(V) for L) | => super() | S');
const WHENS = words('when E then S | when E, EB');

export function generateConstructs(random) {
  const expand = (form, depth, indent) => {
    const inner = `${indent}  `;
    const lines = (forms, most) =>
      Array.from(
        { length: 1 + random.below(most) },
        () => `\n${inner}${expand(random.pick(forms), depth - 1, inner)}`,
      ).join('');
    return form.replace(/NaN|Infinity|[A-Z]/g, (symbol) => {
      if (symbol.length > 1) return symbol;
      if (symbol === 'V') return random.pick(NAMES);
      if (symbol === 'N') return `\n${indent}`;
      if (symbol === 'B') return lines(['S'], 3);
      if (symbol === 'M') return lines(MEMBERS, 4);
      if (symbol === 'W')
        return lines(WHENS, 2) + (random.chance(50) ? `\n${inner}else ${expand('E', depth - 1, inner)}` : '');
      const isLeaf = depth <= 0 || random.chance(12);
      if (isLeaf && 'ESAU'.includes(symbol)) return expand(random.pick(ATOMS), 0, indent);
      if (isLeaf && 'HOTQG'.includes(symbol)) return random.pick(NAMES);
      return expand(random.pick(FORMS[symbol]), depth - ('SHO'.includes(symbol) ? random.below(2) : 1), indent);
    });
  };
  const form = random.pick(['S', 'a = b = 0NSNS', '(a, b) ->B', '(a, b) ->B', 'a = b = 0N->B', 'a = 0NK']);
  return expand(form, 2 + random.below(4), '');
}
