// The globals that a JavaScript file defines, from acorn's parse of it.
import type * as Acorn from 'acorn';
import { locationIn } from '../diagnostics/reporter.js';
import { COPYING_CALLS, GLOBAL_OBJECTS, type GlobalDefinition } from '../project/global-names.js';
import { normalizeText, SourceFile } from '../source/source-file.js';
import { DIALECT_NAMES } from './dialect.js';
import { childrenOf, namesIn, parseJavaScript } from './javascript.js';

type Reach = 'global' | 'script' | undefined;

/** What each of a function's names, or `this`, may stand for. A name that is not there is free. */
type Meanings = ReadonlyMap<string, Reach>;

/** Those that have a name of the library's. There are none if the text is not JavaScript. */
export function findJavaScriptGlobals(content: string): GlobalDefinition[] {
  const file = new SourceFile('', normalizeText(content), 0);
  const found: GlobalDefinition[] = [];
  let isModule = false;
  let namesExports = false;
  const note = (name: string | undefined, { start, end }: Acorn.Node, reach: Reach): void => {
    if (!reach || name === undefined || !DIALECT_NAMES.has(name)) return;
    const { line, column, endLine, endColumn, excerpt } = locationIn(file, start, end);
    found.push({ name, line, column, endLine, endColumn, excerpt, needsScript: reach === 'script' });
  };

  function visit(node: Acorn.AnyNode, meanings: Map<string, Reach>): void {
    if ('params' in node) return visitFunction(node, meanings, [], undefined);
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
      meanings.set(node.id.name, reachOf(node.init, meanings));
    } else if (node.type === 'AssignmentExpression') {
      const { left, right } = node;
      if (left.type === 'MemberExpression') note(keyOf(left), left, reachOf(left.object, meanings));
      else if (left.type === 'Identifier' && meanings.has(left.name)) meanings.set(left.name, reachOf(right, meanings));
    } else if (node.type === 'CallExpression' && visitCall(node, meanings)) return;
    isModule ||= /^(?:Import|Export\w+)Declaration$/.test(node.type);
    namesExports ||= node.type === 'Identifier' && node.name === 'exports';
    for (const child of childrenOf(node)) visit(child, meanings);
  }

  /** Tells whether it has visited all that is inside. */
  function visitCall({ callee, arguments: args }: Acorn.CallExpression, meanings: Map<string, Reach>): boolean {
    const verb = callee.type === 'MemberExpression' ? keyOf(callee) : callee.type === 'Identifier' ? callee.name : '';
    const reaches = args.map((arg) => reachOf(arg, meanings));
    isModule ||= verb === 'require' && !meanings.has(verb);
    if (verb === 'defineProperty' && args[1]?.type === 'Literal') note(String(args[1].value), args[1], reaches[0]);
    for (const source of COPYING_CALLS.includes(verb ?? '') ? args.slice(1) : []) {
      for (const item of source.type === 'ObjectExpression' ? source.properties : [])
        if (item.type === 'Property') note(keyOf(item), item.key, reaches[0]);
    }
    // A function that is called where it is written, as around most libraries, is handed the global object.
    const called = verb === 'call' && callee.type === 'MemberExpression' ? callee.object : callee;
    if (!('params' in called)) return false;
    if (called === callee) visitFunction(called, meanings, reaches, undefined);
    else visitFunction(called, meanings, reaches.slice(1), reaches[0]);
    for (const arg of args) visit(arg, meanings);
    return true;
  }

  function visitFunction(node: Acorn.Function, outer: Meanings, given: Reach[], self: Reach): void {
    const meanings = new Map([...outer].filter(([name, reach]) => reach || GLOBAL_OBJECTS.includes(name)));
    if (node.type !== 'ArrowFunctionExpression') meanings.set('this', self);
    node.params.forEach((parameter, index) => {
      for (const name of namesIn(parameter)) meanings.set(name, given[index]);
    });
    visitBody(node.body, meanings);
  }

  function visitBody(body: Acorn.AnyNode, meanings: Map<string, Reach>): void {
    for (const statement of childrenOf(body)) for (const name of declaredBy(statement)) meanings.set(name, undefined);
    visit(body, meanings);
  }

  try {
    const program = parseJavaScript(file.text);
    visitBody(program, new Map([['this', 'script']]));
    for (const statement of namesExports ? [] : program.body)
      for (const name of declaredBy(statement)) note(name, statement, 'script');
  } catch {
    return [];
  }
  return found.filter(({ needsScript }) => !needsScript || !isModule);
}

const declaredBy = (node: Acorn.AnyNode): string[] => (node.type.endsWith('Declaration') ? namesIn(node) : []);

function keyOf(node: Acorn.MemberExpression | Acorn.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

function reachOf(node: Acorn.AnyNode, meanings: Meanings): Reach {
  const ofEither = (...choices: Acorn.AnyNode[]): Reach => {
    const reaches = choices.map((choice) => reachOf(choice, meanings));
    return reaches.includes('global') ? 'global' : reaches.find(Boolean);
  };
  switch (node.type) {
    case 'ThisExpression':
      return meanings.get('this');
    case 'Identifier':
      return meanings.has(node.name) || !GLOBAL_OBJECTS.includes(node.name) ? meanings.get(node.name) : 'global';
    case 'LogicalExpression':
      return ofEither(node.left, node.right);
    case 'ConditionalExpression':
      return ofEither(node.consequent, node.alternate);
    default:
      return undefined;
  }
}
