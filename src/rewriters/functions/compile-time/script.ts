// The script that calls a macro inside the sandbox. Only JSON comes out, so all of the macro's code runs under the time limit.
import { marksCompileTime } from '../../../analysis/markers.js';
import {
  array,
  block,
  call,
  embedded,
  func,
  GENERATED,
  identifier,
  object,
  parens,
  property,
  string,
} from '../../../tree/builders.js';
import type { Expression, Program } from '../../../tree/nodes.js';
import { namesBoundBy } from '../../../tree/patterns.js';
import { coreOf, walk } from '../../../tree/queries.js';
import type { Macro } from './library.js';

export interface MacroInput {
  name: string;
  params: string[];
  body: string;
  args: Expression[];
}

/** One of these is set. `unusable` is what was returned, in words, if it was not a string. */
export interface MacroReply {
  source?: string;
  unusable?: string;
  thrown?: string;
}

const DRIVER = `(load, args, { stringify } = JSON) => {
  const describe = (value) => (value == null ? String(value) : typeof value === 'object' ? 'an object' : 'a ' + typeof value);
  try {
    const result = load()(...args);
    if (result instanceof Promise) result.catch(() => {});
    return stringify(typeof result === 'string' ? { source: result } : { unusable: describe(result) });
  } catch (error) {
    try {
      return stringify({ thrown: String(error) });
    } catch {
      return stringify({ thrown: describe(error) });
    }
  }
}`;

/** A program whose value is a `MacroReply` as JSON. It has its own copy of the macro, for rewriters to change. */
export function scriptFor(macro: Macro, { name, params, body, args }: MacroInput): Program {
  const text = (value: string): Expression => string(value, GENERATED);
  const source = object(
    [property('params', array(params.map(text), GENERATED), GENERATED), property('body', text(body), GENERATED)],
    GENERATED,
  );
  const statements = [...structuredClone(withHelpers(macro)), identifier(macro.declaration.name.name, GENERATED)];
  const load = func([], block(statements, GENERATED), false, GENERATED);
  const driver = parens([embedded(DRIVER, GENERATED)], GENERATED);
  const run = call(driver, [load, array([text(name), source, ...args], GENERATED)], GENERATED);
  return { ...macro.home, body: block([run], GENERATED), comments: [] };
}

export function isLiteral(node: Expression): boolean {
  switch (node.type) {
    case 'Array':
      return node.elements.every(isLiteral);
    case 'Object':
      return node.properties.every(
        (item) =>
          item.type === 'Property' &&
          !item.static &&
          (item.key.type === 'PropertyName' || (item.key.type !== 'ComputedKey' && isLiteral(item.key))) &&
          isLiteral(item.value),
      );
    case 'Unary':
      return (node.operator === '-' || node.operator === '+') && isLiteral(node.operand);
    default:
      return node.type === 'String' || node.type === 'Number' || node.type === 'Constant' || node.type === 'Regex';
  }
}

/** The macro, and the functions and literals of its file's top level that it reaches. Defining those runs no code. */
function withHelpers({ declaration, home }: Macro): Expression[] {
  const definitions = definitionsOf(home);
  const reached = new Map<Expression, number>([[declaration, Infinity]]);
  for (const [user] of reached) {
    walk(user, (node) => {
      const found = node.type === 'Identifier' ? definitions.get(node.name) : undefined;
      for (const [helper, index] of found ?? []) if (!reached.has(helper)) reached.set(helper, index);
      return true;
    });
  }
  return [...reached].sort(([, a], [, b]) => a - b).map(([statement]) => statement);
}

/** By name, each with its place among the file's statements. */
type Definitions = Map<string, [Expression, number][]>;

const definitionsByHome = new WeakMap<Program, Definitions>();

function definitionsOf(home: Program): Definitions {
  const known = definitionsByHome.get(home);
  if (known) return known;
  const definitions: Definitions = new Map();
  for (const [index, statement] of home.body.body.entries()) {
    const core = coreOf(statement);
    if ((statement.type === 'Annotated' && !marksCompileTime(statement)) || !isDefinition(core)) continue;
    const [{ name }] = namesBoundBy(core);
    definitions.set(name, [...(definitions.get(name) ?? []), [core, index]]);
  }
  definitionsByHome.set(home, definitions);
  return definitions;
}

function isDefinition(node: Expression): boolean {
  if (node.type !== 'Declaration' && (node.type !== 'Assign' || node.operator !== '='))
    return node.type === 'FunctionDeclaration';
  return (
    node.target.type === 'Identifier' &&
    node.value !== null &&
    (node.value.type === 'Function' || isLiteral(node.value))
  );
}
