// Programs that run, end, and log what they see. They share a few names, some of which the modern style would choose too.
const NAMES = ['a', 'b', 'c', 'x', 'i', 'items', 'count', 'values'];
const FUNCTIONS = ['f', 'g'];
const CLASSES = ['A', 'B'];

const indent = (text) => text.replace(/^/gm, '  ');

const DIALECT_OPENING = `using TYPES
#declare "note" = log;
function Same(name, action)
  action
@{Same}
function little(value: unknown)
  small value
`;

/**
 * With `ordinary`, the program keeps to what `--loose` assumes. `coffee` is the version that it is written for. With
 * `dialect`, the same random numbers give the same program in the dialect's words.
 */
export function generateRunning({ below, pick, chance }, { ordinary = false, coffee = 2, dialect = false } = {}) {
  let turn = 0;
  const spelt = (plain, other) => (dialect && ++turn % 3 > 0 ? other : plain);
  const applied = (callee, value) => spelt(`${callee}(${value})`, `(${value} |> ${callee})`);
  const names = NAMES.filter(() => chance(45)).concat('a');
  const name = () => pick(names);
  const either = (...makers) => pick(makers)();
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  let serial = 0;
  let size = 6 + below(40);

  const leaf = () =>
    either(
      name,
      name,
      name,
      () => `${below(4)}`,
      () => pick(['null', 'undefined', "'s'", 'n', 'yes', '[]']),
    );
  const field = () => `${pick(['o', 'o', 'this', name()])}.${pick(['p', 'q', 'items'])}`;
  const target = () => (chance(80) ? name() : field());
  const bound = () =>
    either(
      () => `${below(4)}`,
      () => 'n',
      () => applied(spelt('small', 'little'), leaf()),
      () => 'list().length',
      () => '-1',
    );
  const range = () => `[${bound()}${pick(['..', '...'])}${bound()}]`;
  const list = (where) => {
    if (ordinary)
      return either(
        () => 'list()',
        () => 'fixed',
        () => `[${expression(where)}, ${leaf()}]`,
      );
    return either(
      () => 'list()',
      () => 'fixed',
      name,
      field,
      () => `[${expression(where)}, ${leaf()}]`,
      () => "'ab'",
    );
  };
  const pattern = () =>
    either(
      () => `[${name()}, ${name()}]`,
      () => `{p: ${name()}, q: ${target()}}`,
      () => `{${name()}}`,
      () => `[${name()} = ${leaf()}, ${name()}...]`,
      () => `[${name()}..., ${name()}]`,
      () => `[${pick(['', `${name()}, `])}..., ${name()}]`,
    );
  const parameters = () =>
    pick([
      '',
      '',
      `(${name()}${spelt('', ': number')}) `,
      `(${name()} = ${leaf()}) `,
      `(rest..., ${name()}) `,
      `(@${name()}) `,
      `({${name()}}, z) `,
      `([${name()}..., y] = list(), z) `,
      `([y, ..., ${name()}], z) `,
    ]);
  function opening(word, key) {
    const [list, arrow] = [parameters(), pick(['->', '=>'])];
    return arrow === '->' ? spelt(key + list + arrow, word + (list.trim() || '()')) : key + list + arrow;
  }
  const inFunction = (where) => ({ depth: where.depth + 1, isFunction: true });
  const lambda = (where) => `(${parameters()}${pick(['->', '=>'])} tick(); ${expression(inFunction(where))})`;

  function head(where) {
    const loop = either(
      () => `for ${name()} in ${list(where)}`,
      () => `for ${name()} in ${list(where)}`,
      () => `for ${name()}, ${name()} in ${list(where)}${pick(['', '', ' by -1', ' by 2', ' by small(1)'])}`,
      () => `for ${pattern()} in [list(), list()]`,
      () => `for ${pick([name(), name(), 'n'])} in ${range()}${pick(['', '', '', ' by 1', ' by -2', ' by n'])}`,
      () => `for ${range()}`,
      () =>
        `for ${pick(['', 'own '])}${name()}${pick(['', `, ${name()}`])} of ${pick(['table()', ordinary ? 'null' : name()])}`,
      () => `for ${chance(80) ? name() : pattern()} from [list(), list()]`,
      () => `${pick(['while more()', 'until not more()', `while ${name()} = more()`])}`,
    );
    return chance(20) ? `${loop} when ${ordinary ? leaf() : expression(where)}` : loop;
  }

  function expression(outer) {
    if (outer.depth > 4 || size <= 0 || chance(25)) return leaf();
    size -= 0.25;
    const where = { ...outer, depth: outer.depth + 1 };
    const part = () => expression(where);
    return either(
      () => `${spelt('log', 'note')}(${++serial}, ${part()})`,
      () => `log(${++serial}, ${part()}${spelt('', ' as unknown')})`,
      () => `(${target()} = ${part()})`,
      () => `(${target()} ${pick([spelt('?=', '??='), '||=', '&&=', '+='])} ${part()})`,
      () =>
        `(${part()} ${pick([spelt('?', '??'), 'or', 'and', spelt('is', '==='), '<'])} ${part()} ${pick(['?', 'or', 'and', '<'])} ${part()})`,
      () => `(${part()} ${pick(['?', 'or', 'and', '%%'])} ${part()})`,
      () => `(${pick(['', 'not '])}${either(name, field)}? ${pick(['and', 'or'])} ${part()})`,
      () =>
        `${either(name, field, () => `(${part()})`)}${some(3, () => pick(['?.p', '.q', `?[${leaf()}]`, '?.items'])).join('')}`,
      () => `${pick(['o.method', 'o.absent', '(o?.method)', ordinary ? 'o.method' : name()])}?(${part()})`,
      () =>
        `(${part()} ${pick(['in', 'not in'])} ${either(
          () => "[1, 's', null]",
          () => (ordinary ? 'fixed' : list(where)),
        )})`,
      () => `(if ${part()} then ${part()}${chance(60) ? ` else ${part()}` : ''})`,
      () => `(${part()} ${head(where)})`,
      () => `(try ${part()}${pick(['', ` catch ${name()} then ${leaf()}`])})`,
      () => applied('later', lambda(where)),
      () => `${pick(FUNCTIONS)}(${part()})`,
      () => lambda(where),
      () =>
        pick([
          `list()[(${part()})..]`,
          `list()[..${leaf()}]`,
          `(list()[1..1] = ${part()})`,
          `(new do -> ${pick(CLASSES)})`,
        ]),
      () => `(do ${lambda(where)})`,
      () =>
        pick([
          range(),
          `{${name()}}`,
          field(),
          'flush()',
          `${name()}++`,
          `new ${pick(CLASSES)}(1).m()`,
          // In the classic style, `i` may be the counter of a loop.
          `\`${name().replace(/^i$/, 'a')}\``,
        ]),
      () => (where.awaits ? `(await ${part()})` : leaf()),
    );
  }

  const block = (where, first = []) =>
    indent([...first, ...some(3, () => statement({ ...where, depth: where.depth + 1 }))].join('\n'));
  const body = (where) => block(inFunction(where), ['tick()']);

  function control(where) {
    const inLoop = { ...where, isLoop: true };
    const test = () => expression(where);
    return either(
      () =>
        `${pick(['if', 'unless'])} ${test()}\n${block(where)}${chance(30) ? `\nelse if ${test()}\n${block(where)}` : ''}${chance(60) ? `\nelse\n${block(where)}` : ''}`,
      () => `if ${name()} = ${test()}\n${block(where)}`,
      () => `${head(where)}\n${block(inLoop)}`,
      () => `${head(where)}\n${block(inLoop)}`,
      () =>
        `switch ${pick(['', test()])}\n${indent(`${some(2, () => `when ${some(2, leaf).join(', ')}\n${block(where)}`).join('\n')}${chance(60) ? `\nelse\n${block(where)}` : ''}`)}`,
      () =>
        `try\n${block(where)}${chance(80) ? `\ncatch ${pick(['', name(), name(), `{name: ${name()}}`])}\n${block(where)}` : ''}${chance(20) ? `\nfinally\n${block(where)}` : ''}`,
    );
  }

  function classOf(where) {
    const inner = { depth: where.depth + 1 };
    const parent = chance(30) ? ` extends ${pick(['Base', ...CLASSES])}` : '';
    const members = [
      chance(40) && `constructor: ->\n${parent ? '  super()\n' : ''}${body(inner)}`,
      chance(40) && `${name()} = ${expression(inner)}`,
      chance(30) && `${pick(['@', ''])}p: ${expression(inner)}`,
      `${opening('m', 'm: ')}\n${body(inner)}`,
      chance(20) && `@s: ${pick(['->', '=>'])} log(${++serial}, @p, ${leaf()})\n@s()`,
      chance(20) && statement(inner),
    ];
    return `${pick(['', '', 'o.q = '])}class ${pick(['', '', 'o.'])}${pick(CLASSES)}${parent}\n${indent(members.filter(Boolean).join('\n'))}`;
  }

  function statement(where) {
    const value = () => expression(where);
    const show = () => `log ${++serial}, ${some(2, leaf).join(', ')}`;
    if (--size <= 0 || where.depth > 3) return either(show, () => `${name()} = ${leaf()}`, leaf);
    return either(
      show,
      show,
      value,
      () => `${name()} = ${value()}`,
      () => `${name()} = ${value()}`,
      () => `${target()} = ${name()} = ${value()}`,
      () => `${pattern()} = list()`,
      () => `n = ${below(4)}`,
      () => control(where),
      () => control(where),
      () => control(where),
      () => `${target()} = ${control({ ...where, isLoop: false, isFunction: false })}`,
      () => `${pick(FUNCTIONS)} = ${opening('function', '')}\n${body(where)}`,
      () => `${pick(FUNCTIONS)}(${leaf()})`,
      () => `${pick(['later ->', 'do ->', `do (${name()}) ->`, 'log 0, do =>'])}\n${body(where)}`,
      () => (chance(50) ? classOf(where) : show()),
      () => (where.isLoop ? `${pick(['break', 'continue'])} if ${value()}` : `${leaf()} or throw 'thrown'`),
      () =>
        where.isFunction
          ? either(
              () => `return ${value()} if ${leaf()}`,
              () => `return ${control(where)}`,
            )
          : show(),
      () => (coffee === 2 && chance(30) ? `${pick(['let', 'const', 'var'])} ${name()} = ${value()}` : show()),
    );
  }

  const where = { depth: 0, awaits: coffee === 2 && chance(15), isFunction: true };
  const given = [...names, ...FUNCTIONS]
    .filter(() => chance(25))
    .map((each) => `${each} = ${FUNCTIONS.includes(each) ? '-> 1' : 'list()'}`);
  return `${dialect ? DIALECT_OPENING : ''}done do ->\n${indent([...given, ...some(6, () => statement(where))].join('\n'))}\n`;
}
