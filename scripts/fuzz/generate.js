// Programs from a grammar. In a form, E is an expression, S a statement, B an indented block, O an indented object, N
// a new line at the same depth, C a continuation line, J indented JSX children, and V a name.
const ATOMS = [
  'a',
  'b',
  'f',
  '1',
  '2.5',
  "'s'",
  '@',
  '@p',
  'null',
  'yes',
  'a.b',
  'f()',
  '/r/',
  '[]',
  '{}',
  'a::',
  '`j`',
];

const ELEMENTS = [
  '<t k={E} {V...}>x{E}</t>',
  '<t />',
  '<t>JN</t>',
  '<t k={E}>JN</t>',
  '<tCk={E}Cl="s"N>JN</t>',
  '<t k={->BN} l={E} />',
  '<t k={ON} />',
];
const CHILDREN = ['text', '{E}', '{BN}', '{if EB}', '{for V in EBN}', ...ELEMENTS];

const EXPRESSIONS = [
  ...'+ - * / ** // %% << & | ^ < <= is isnt and or ? in of instanceof'.split(' ').map((operator) => `E ${operator} E`),
  ...['not ', '!', '-', '+', '~', 'typeof ', 'new ', 'do ', 'await ', 'yield ', 'throw ', 'delete '].map(
    (prefix) => `${prefix}E`,
  ),
  ...['E not in E', 'E -E', 'E?', 'V++', '--V', 'E +CE', 'E orCE', '(E)', '(S; S)', '(BN)'],
  ...[
    'V E',
    'V E',
    'V E, E',
    'V(E)',
    'V(E, E)',
    'V.m E',
    'E.m(E)',
    'V? E',
    'V?(E)',
    'V E,CE',
    'V E,NE',
    'VO',
    'V E,O',
    'V(BN)',
  ],
  ...[
    'V E...',
    'V ...E',
    'E.m',
    'E?.m',
    'E::m',
    'EN.m E',
    'EC.m E',
    'EC.m()',
    'V[E]',
    'V?[E]',
    'V[E..E]',
    'V[...E]',
    'V"t"',
  ],
  ...[
    '[E, E]',
    '[E..E]',
    '[E...E]',
    '[E..., E]',
    '[BN]',
    '[E,CEN]',
    '[E, , E]',
    '{k: E}',
    '{V, k: E}',
    '{ON}',
    '{E...}',
  ],
  ...[
    'k: E',
    'k: E',
    'k: E, l: E',
    'k:O',
    'k:B',
    '[E]: E',
    '"#{E}": E',
    'k: E,Nl: E',
    '"a#{E}b"',
    '"""C#{E}C"""',
    '///a #{E}///g',
  ],
  ...['-> S', '-> S', '=> S', '->B', '(V) -> S', '(V = E, V...) ->B', '({V}, @p) => S', '->', 'do -> S', 'do (V) ->B'],
  ...[
    'V = E',
    'V = E',
    'V =B',
    'V =O',
    'V.m ?= E',
    'V += E',
    '[V, V] = E',
    '[V..., V] = E',
    '{V, k: V = E} = E',
    'V[E..E] = E',
  ],
  ...['if E then S', 'if E then S else S', 'if EB', 'if EBNelseB', 'unless EBNelse if E then S', 'if E then SNelse S'],
  ...[
    'for V in E then S',
    'for V, V of EB',
    'for V in E by E when EB',
    'for [E..E]B',
    'for V from EB',
    'while EB',
    'until E then S',
  ],
  ...['loopB', 'try S', 'try S catch V then S', 'tryBNcatch VB', 'try S finally S', 'tryBNcatchNfinallyB'],
  ...[
    'switch ECwhen E then SCwhen E, E then SCelse S',
    'switchCwhen E then S',
    'class V',
    'class V extends EO',
    'classO',
    'class VB',
  ],
  ...ELEMENTS,
];

const STATEMENTS = [
  'E',
  'E',
  'E',
  'E',
  'S if E',
  'S unless E',
  'S for V in E',
  'S for V of E when E',
  'S while E',
  'return E',
  'return',
];

export function generateProgram(random) {
  const expand = (form, depth, indent) => {
    const inner = `${indent}  `;
    const lines = (line) =>
      Array.from({ length: 1 + random.below(2) }, () => `\n${inner}${expand(line(), depth - 1, inner)}`).join('');
    return form.replace(/[ESBONCJV]/g, (symbol) => {
      if (symbol === 'V') return random.pick(['a', 'b', 'f', 'ref', 'i']);
      if (symbol === 'N') return `\n${indent}`;
      if (symbol === 'C') return `\n${inner}`;
      if (symbol === 'B') return lines(() => 'S');
      if (symbol === 'J') return lines(() => (depth > 0 ? random.pick(CHILDREN) : 'text'));
      if (symbol === 'O') return lines(() => `${random.pick(['k', 'k', 'l', '@k', "'k'", 'constructor'])}: E`);
      if (depth <= 0 || random.chance(35)) return random.pick(random.chance(60) ? ['a', 'b', 'f'] : ATOMS);
      return symbol === 'E'
        ? expand(random.pick(EXPRESSIONS), depth - 1, indent)
        : expand(random.pick(STATEMENTS), depth - random.below(2), indent);
    });
  };
  return expand(random.pick(['S', 'SNS', '->B', 'V E', 'V = E']), 2 + random.below(3), '');
}
