// One program in two languages: the dialect with `using TYPES`, and TypeScript. Each piece of code is a pair of texts.
// Every step prints, so that two programs which print the same did the same things in the same order.
import ts from 'typescript';
import { compile } from '../../dist/index.js';
import { createRandom } from './random.js';

const both = (text) => [text, text];
/** A template whose values may be pairs. `@` is `this.` in TypeScript. */
const code = (texts, ...values) =>
  [0, 1].map((side) =>
    String.raw({ raw: texts }, ...values.map((value) => (Array.isArray(value) ? value[side] : value))),
  );
const line = (pair) => [pair[0], `${pair[1]};`];
const lines = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join('\n'));
const indent = (text) => text.replace(/^/gm, '  ');
const block = (head, body) => [`${head[0]}\n${indent(lines(body)[0])}`, `${head[1]} {\n${indent(lines(body)[1])}\n}`];
const own = (name) => [`@${name}`, `this.${name}`];
const THIS = both('this');
const arrow = (body, parameter = '') => [`((${parameter}) => ${body[0]})`, `((${parameter}) => ${body[1]})`];
const say = (value) => line(code`say(${value})`);

class Generator {
  count = 0;

  constructor(random) {
    this.random = random;
  }

  fresh(stem) {
    return `${stem}${this.count++}`;
  }

  some(most, make) {
    return Array.from({ length: 1 + this.random.below(most) }, (_, index) => make(index)).flat();
  }

  traced(value) {
    return code`trace('${this.fresh('t')}', ${value})`;
  }

  /** An enum in one or two declarations. Its members may have the names of the constants around it. */
  enum(name = this.random.pick(['Shade', this.fresh('Enum')]), prefix = '') {
    const { pick, chance } = this.random;
    const free = ['A', 'B', 'C', 'D', 'E', 'F'];
    const [numbers, strings] = [[], []];
    // TypeScript counts on only from a member whose value it knows.
    const unknown = new Set();
    const declaration = (isFirst) => {
      let mayCount = isFirst;
      const members = this.some(3, () => {
        const key = free.splice(this.random.below(free.length), 1)[0];
        const earlier = numbers.length > 0 && pick(numbers);
        const kind = pick(['number', 'number', 'string', mayCount ? 'next' : 'number']);
        const constant = earlier ? pick([`${earlier} + 1`, `${name}.${earlier} * 2`, `~${earlier}`]) : 'LIMIT';
        const computed = earlier
          ? pick([code`${arrow(both(`${earlier} * 3`))}()`, code`${arrow(both(earlier), earlier)}(77)`])
          : both("'abc'.length");
        const text = pick([
          both("'text'"),
          both('PREFIX'),
          ['"#{PREFIX}:x"', '`${PREFIX}:x`'],
          both(strings.at(-1) ?? "PREFIX + 'y'"),
        ]);
        const isComputed = kind === 'number' && chance(35);
        const value = kind === 'string' ? text : isComputed ? computed : both(pick([constant, '-4', '8']));
        (kind === 'string' ? strings : numbers).push(key);
        if (isComputed || unknown.has(earlier)) unknown.add(key);
        mayCount = kind !== 'string' && !unknown.has(key);
        const member = kind === 'next' ? both(key) : code`${key} = ${value}`;
        return [[member[0], `${member[1]},`]];
      });
      return block(both(`${prefix}enum ${name}`), members);
    };
    return [declaration(true), ...(chance(40) ? [declaration(false)] : []), say(name)];
  }

  namespace(depth = 0) {
    const { pick, chance } = this.random;
    const name = this.fresh('Space');
    const variables = [];
    const member = () => {
      const [variable, earlier] = [this.fresh('v'), variables.at(-1) ?? 'LIMIT'];
      const kind = pick(['let', 'let', 'const', 'function', 'enum', 'local', depth < 1 ? 'namespace' : 'let']);
      if (kind === 'enum') return this.enum(this.fresh('Enum'), 'export ');
      if (kind === 'namespace') return this.namespace(depth + 1);
      if (kind === 'local')
        return [line(both(`const ${variable} = ${earlier} + 1`)), say(`{ ${variable}, ${earlier} }`)];
      if (kind === 'function') {
        const step = variables.length > 0 ? `${earlier} += 1` : 'LIMIT';
        return [
          block(both(`export function ${variable}(): number`), [line(both(`return ${step}`))]),
          say(`${variable}()`),
        ];
      }
      if (kind === 'let') variables.push(variable);
      return [line(both(`export ${kind} ${variable}: number = ${earlier} * 2`))];
    };
    const declaration = () => block(both(`${depth > 0 ? 'export ' : ''}namespace ${name}`), this.some(4, member));
    const owner = depth === 0 && chance(25) ? [block(both(`function ${name}(): void`), [line(both('return'))])] : [];
    const first = declaration();
    const change = variables.length > 0 && depth === 0 ? [line(both(`${name}.${variables.at(-1)} = 50`))] : [];
    return [...owner, first, ...change, ...(chance(50) ? [declaration()] : []), say(`{ ...${name} }`)];
  }

  decorators(names) {
    const { pick, chance } = this.random;
    const call = () => `${pick(names)}('${this.fresh('d')}')`;
    const calls = this.isDecorating && chance(50) ? this.some(2, () => [call()]) : [];
    return calls.map((text) => [`@@${text}`, `@${text}`]);
  }

  class(parent) {
    const { pick, chance } = this.random;
    const name = this.fresh('Class');
    const seen = [...(parent?.seen ?? [])];
    const statics = [];
    // TypeScript has no bound methods. A field that comes first and holds an arrow function is the same to other fields.
    const bound = chance(30) && this.fresh('bound');
    const parameters = chance(70) ? this.some(2, () => [this.fresh('p')]) : [];
    const modifier = pick(['private', 'readonly', 'public', '@']);
    seen.push(...parameters);

    const field = () => {
      const key = this.fresh('f');
      const source =
        bound && chance(30) ? code`${own(bound)}.call(null)` : seen.length > 0 ? own(pick(seen)) : both('LIMIT');
      const isComputed = !this.isDecorating && chance(15);
      const written = isComputed ? `[trace('key', '${key}')]` : key;
      seen.push(key);
      return [
        ...this.decorators(['scaled', 'noted']),
        line(code`${written}: number = ${this.traced(code`${source} + 1`)}`),
      ];
    };
    const staticField = () => {
      const key = this.fresh('s');
      const earlier = statics.length > 0 && chance(60) ? own(pick(statics)) : both('1');
      const isSelf = pick([code`Number(${THIS} === ${name})`, code`Number(${arrow(THIS)}() === ${name})`]);
      statics.push(key);
      return [
        ...this.decorators(['scaled', 'noted']),
        line(code`static ${key}: number = ${this.traced(code`${earlier} + ${isSelf}`)}`),
      ];
    };
    const method = () => {
      const head = both(`${pick(['', 'static ', 'get '])}${this.fresh('m')}(): number`);
      return [...this.decorators(['noted']), block(head, [line(both('return 1'))])];
    };
    const members = this.some(5, () => pick([field, field, staticField, method])());
    if (bound) members.unshift([`${bound}: => if @ then 5 else 0`, `${bound} = () => (this ? 5 : 0);`]);
    if (parameters.length > 0 || chance(50)) {
      const list = parameters.map((item, index) => [
        `${modifier === '@' ? '@' : `${modifier} `}${item}: number = ${index + 2}`,
        `${modifier === '@' ? 'public' : modifier} ${item}: number = ${index + 2}`,
      ]);
      const head = [0, 1].map((side) => `constructor(${list.map((pair) => pair[side]).join(', ')})`);
      const body = [...(parent ? [say("'before'"), line(both('super()'))] : []), say(code`${THIS}`)];
      members.push(block(head, body));
    }
    const head = both(`class ${name}${parent ? ` extends ${parent.name}` : ''}`);
    const result = [
      ...this.decorators(['noted', 'replaced']),
      block(head, members),
      say(`new ${name}()`),
      say(`{ ...${name} }`),
    ];
    return !parent && chance(50) ? [...result, ...this.class({ name, seen })] : result;
  }

  casts() {
    const name = this.fresh('n');
    const target = () =>
      this.random.pick([
        `(${name} as any)`,
        `${name}!`,
        `((${name} as unknown) as number)`,
        `(${name}! satisfies number)`,
      ]);
    const step = () =>
      this.random.pick([`${target()} = 5`, `${target()} += 2`, `${target()}++`, `[${target()}] = [9]`]);
    return [line(both(`let ${name}: number | undefined = 1`)), ...this.some(3, () => [line(both(step())), say(name)])];
  }

  /** What is declared in a function or a block must not change what is outside. */
  scoped() {
    const name = this.fresh('inner');
    const body = this.random.chance(50) ? this.enum('Shade') : [block(['if LIMIT', 'if (LIMIT)'], this.enum('Shade'))];
    return [block(both(`function ${name}(): void`), [...body, say('typeof Shade')]), line(both(`${name}()`))];
  }

  program() {
    this.isDecorating = this.random.chance(40);
    const constants = ["const PREFIX = 'app'", 'const LIMIT = 10', 'const A = 100', 'const B = 200'].map((text) =>
      line(both(text)),
    );
    const kinds = [
      () => this.enum(this.fresh('Enum')),
      () => this.namespace(),
      () => this.class(),
      () => this.class(),
      () => this.casts(),
      () => this.scoped(),
    ];
    const body = this.some(4, () => this.random.pick(kinds)());
    const [dialect, typescript] = lines([...constants, ...this.enum('Shade'), ...body, say('[Shade, A, B]')]);
    return { dialect: `using TYPES\nusing DECORATORS\n${dialect}\n`, typescript };
  }
}

function printedBy(javascript) {
  const printed = [];
  const say = (value) => void printed.push(JSON.stringify(value));
  const decorator = (make) => (label) => {
    say(`evaluate ${label}`);
    return (value, { kind, name, addInitializer }) => {
      say(`apply ${label} to ${kind} ${name}`);
      addInitializer(() => say(`initialize ${label}`));
      return make(value, label);
    };
  };
  const host = {
    say,
    trace: (label, value) => (say([label, value]), value),
    noted: decorator(() => undefined),
    scaled: decorator((_, label) => (initial) => (say(`scale ${label}`), initial * 2)),
    replaced: decorator((Class) => class extends Class {}),
  };
  try {
    new Function(...Object.keys(host), javascript)(...Object.values(host));
  } catch ({ name }) {
    printed.push(name);
  }
  return printed;
}

/** Calls `onFault` for each program that prints something else than its twin, and tells how many lines were compared. */
export function fuzzTypes({ seed, cases, onFault }) {
  const random = createRandom(seed);
  const counts = { same: 0, different: 0, lines: 0 };
  for (let index = 0; index < cases; index++) {
    const { dialect, typescript } = new Generator(random).program();
    const compilerOptions = { target: ts.ScriptTarget.ES2022, useDefineForClassFields: false };
    const expected = printedBy(ts.transpileModule(typescript, { compilerOptions }).outputText);
    const backend = index % 2 === 0 ? 'rewc' : 'coffeescript';
    const { code, diagnostics } = compile(dialect, { format: 'cjs', std: false, sourceMap: false, backend });
    const actual =
      diagnostics.length > 0 ? diagnostics.map(({ line, message }) => `${line}: ${message}`) : printedBy(code);
    const at = [...expected, undefined].findIndex((text, position) => text !== actual[position]);
    counts[at < 0 ? 'same' : 'different']++;
    counts.lines += expected.length;
    if (at >= 0) onFault({ source: dialect, fault: `TypeScript prints ${expected[at]}, and rewc ${actual[at]}` });
  }
  return counts;
}
