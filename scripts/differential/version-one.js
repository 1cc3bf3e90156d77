// Compiles one source with `coffee: 1` and with coffee-script 1.12.7, and compares the two syntax trees, leaving aside
// the helpers' own code, the names of temporary variables and what only ES3 needed.
import { createRequire } from 'node:module';
import { compile } from '../../dist/index.js';
import { firstDifference, parseJavaScript } from './compare.js';
import { unpackVersionOne } from './corpus.js';

let loaded;
export const loadVersionOne = () => (loaded ??= createRequire(import.meta.url)(unpackVersionOne()));

const HELPER = /^(bind|construct|extend|hasProp|indexOf|modulo|slice|splice)\d*$/;
const isFunction = ({ type }) => /Function|Program/.test(type);
const nameNode = (name, { start, end }) => ({ type: 'Identifier', start, end, name });

/** A copy of a tree in which equal code looks the same. `written` has the names that the source holds. */
function normalized(root, written) {
  let variables;
  const declare = ({ declarations, start, end }) => {
    const assigned = declarations.flatMap(({ id, init }) => {
      if (written.has(id.name)) variables.add(id.name);
      if (!init || (!written.has(id.name) && HELPER.test(id.name))) return [];
      if (init.type === 'AssignmentExpression' || id.type === 'Identifier')
        return { type: 'AssignmentExpression', start, end, operator: '=', left: id, right: init };
      return [];
    });
    return assigned.length > 1 ? { type: 'SequenceExpression', start, end, expressions: assigned } : assigned[0];
  };
  const statement = (node, index, all) => {
    if (node.type === 'EmptyStatement') return [];
    if (node.type === 'BreakStatement' && /Throw|Return|Break|Continue/.test(all[index - 1]?.type)) return [];
    if (node.type !== 'VariableDeclaration' || node.kind !== 'var') return node;
    const expression = declare(node);
    return expression ? { type: 'ExpressionStatement', start: node.start, end: node.end, expression } : [];
  };

  const visit = (node) => {
    if (Array.isArray(node))
      return node.flatMap((item, ...rest) => (item ? statement(item, ...rest) : [item])).map(visit);
    if (!node?.type) return node;
    const { start, end } = node;
    if (node.type === 'Identifier')
      return nameNode(written.has(node.name) ? node.name : node.name.replace(/\d+$/, '').replace(/^[a-z]$/, 'i'), node);
    if (node.type === 'Literal')
      return { type: 'Literal', start, end, value: node.regex ? `${node.value}` : node.value };
    if (node.type === 'ForStatement' && node.init?.type === 'VariableDeclaration')
      node = { ...node, init: declare(node.init) };
    if (node.type === 'MemberExpression' && node.object.elements?.length === 0 && node.property.name === 'splice')
      return nameNode('splice', node);
    if (node.type === 'CallExpression' && node.callee.params?.map(({ name }) => name).join() === 'func,args,ctor')
      node = { ...node, callee: nameNode('construct', node), arguments: node.arguments.slice(0, 2) };
    const key = node.type === 'MemberExpression' ? 'property' : node.type === 'Property' ? 'key' : null;
    if (key && !node.computed && node[key].type === 'Identifier')
      node = { ...node, [key]: { ...node[key], type: 'Literal', value: node[key].name } };

    const outer = variables;
    if (isFunction(node)) variables = new Set();
    const copy = Object.fromEntries(Object.entries(node).map(([field, value]) => [field, visit(value)]));
    if (isFunction(node)) copy.variables = [...variables].sort().join();
    variables = outer;
    if (key) copy.computed = false;
    if (copy.type === 'SequenceExpression')
      copy.expressions = copy.expressions.flatMap((item) => item.expressions ?? item);
    if (copy.operator === '+' && copy.type === 'BinaryExpression' && typeof copy.right.value === 'string') {
      // An empty interpolation parts two texts.
      const text = copy.left.operator === '+' && copy.left.right ? copy.left.right : copy.left;
      if (typeof text.value === 'string') return ((text.value += copy.right.value), copy.left);
    }
    if (copy.directive && copy.directive !== 'use strict') delete copy.directive;
    return copy;
  };
  return visit(root);
}

/** Version 1's JavaScript and its tree, or undefined if it gives none that is valid. */
function compileWithVersionOne(source, filename) {
  const options = { bare: true, literate: /\.(litcoffee|md)$/.test(filename) };
  const coffee = loadVersionOne();
  for (const format of ['cjs', 'esm']) {
    try {
      const code = coffee.compile(source, options);
      const tree = parseJavaScript(code, format);
      const names = coffee.tokens(source, options).flatMap(([tag, text]) => (tag === 'IDENTIFIER' ? text : []));
      return { code, format, tree, written: new Set(names) };
    } catch {
      // Code with `import` or `export` parses only as a module.
    }
  }
  return undefined;
}

/** Gives rewc's `diagnostics` and a `verdict`: 'same', 'skipped' if version 1 has no valid output, or 'different'. */
export function compareVersionOne(source, filename = 'input.coffee') {
  const expected = compileWithVersionOne(source, filename);
  const format = expected?.format ?? 'cjs';
  const options = { filename, format, coffee: 1, std: false, bare: true, sourceMap: false };
  const { code, diagnostics } = compile(source, options);
  if (!expected) return { verdict: 'skipped', diagnostics };
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error)
    return {
      verdict: 'different',
      detail: `${error.line}:${error.column}: ${error.code} ${error.message}`,
      diagnostics,
    };

  const trees = [expected.tree, parseJavaScript(code, format)].map((tree) => normalized(tree, expected.written));
  const difference = firstDifference(...trees);
  const show = (text, { start, end }) => text.slice(start, end).replace(/\s+/g, ' ').slice(0, 300);
  const detail = difference && `coffee: ${show(expected.code, difference[0])}\n  rewc: ${show(code, difference[1])}`;
  return { verdict: detail ? 'different' : 'same', detail, diagnostics };
}
