// Compiles one source with rewc and with stock coffeescript, and compares the two syntax trees.
import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import CoffeeScript from 'coffeescript';
import { compile } from '../../dist/index.js';

import { correctionIn, newErrorIn, withoutComments } from './corrected.js';

const JavaScript = Parser.extend(jsx());
// Loading coffeescript lifts the limit, which makes each of its errors slow.
Error.stackTraceLimit = 10;

const INVALID_OUTPUT = 'RW253';

const isError = ({ severity }) => severity === 'error';
const isLiterate = (filename) => /\.(litcoffee|md)$/.test(filename);

export function parseJavaScript(code, format, options = {}) {
  const sourceType = format === 'esm' ? 'module' : 'script';
  const withAttributes = code.replace(/(?<=['"]) assert \{/g, ' with   {');
  const allowReturnOutsideFunction = format === 'cjs';
  return JavaScript.parse(withAttributes, {
    ecmaVersion: 'latest',
    sourceType,
    allowReturnOutsideFunction,
    ...options,
  });
}

/** At the top of a script, `await (a)` passes as a call and `yield* (a)` as a product. Neither can run. */
const KEYWORDS = ['await', 'yield'];
const COMMONJS_NAMES = ['require', 'module', 'exports', '__filename', '__dirname'];

function hasVariable(node, names) {
  if (typeof node !== 'object' || !node) return false;
  if (node.type === 'Identifier') return names.includes(node.name);
  const isName = (field) => (field === 'key' || field === 'property') && !node.computed;
  return Object.entries(node).some(([field, value]) => !isName(field) && hasVariable(value, names));
}

/** Stock coffeescript's JavaScript and its tree, or undefined if it gives none that is valid. */
export function compileWithCoffee(source, filename = 'input.coffee') {
  let code;
  try {
    code = CoffeeScript.compile(source, { bare: true, literate: isLiterate(filename) });
  } catch {
    return undefined;
  }
  for (const format of ['cjs', 'esm']) {
    try {
      const tree = parseJavaScript(code, format);
      if (!/await|yield/.test(code) || !hasVariable(tree, KEYWORDS)) return { code, format, tree };
    } catch {
      // Code with `import` or `export` parses only as a module.
    }
  }
  return undefined;
}

const isRelativeSpecifier = (node) => node?.type === 'Literal' && /^\.\.?(\/|$)/.test(node.value);
const loadsModule = (node) =>
  node.type === 'CallExpression' && (node.callee.name ?? node.callee.object?.name) === 'require';

/** The first pair of nodes that differ, or undefined. */
export function firstDifference(expected, actual, nodes) {
  if (typeof expected !== 'object' || !expected || typeof actual !== 'object' || !actual) {
    return Object.is(expected, actual) ? undefined : nodes;
  }
  if (expected.type) nodes = [expected, actual];
  if (Array.isArray(expected) && expected.length !== actual.length) {
    return expected.map((item, index) => firstDifference(item, actual[index], nodes)).find(Boolean) ?? nodes;
  }
  for (const key of Object.keys(expected)) {
    if (key === 'start' || key === 'end') continue;
    if (key === 'source' && isRelativeSpecifier(expected.source) && isRelativeSpecifier(actual.source)) continue;
    const skipsFirst =
      key === 'arguments' &&
      loadsModule(expected) &&
      [expected, actual].every((call) => isRelativeSpecifier(call.arguments?.[0]));
    const difference = skipsFirst
      ? firstDifference(expected[key].slice(1), actual[key].slice(1), nodes)
      : firstDifference(expected[key], actual[key], nodes);
    if (difference) return difference;
  }
  return undefined;
}

/**
 * Gives rewc's `diagnostics` and a `verdict`: 'same'; 'skipped' if coffee has no valid output; 'bound' if, with
 * `std`, it uses the library, the module's context or, in an ES module, a name of CommonJS; or, with a `detail`,
 * 'different', or 'corrected' with the name of a `correction` if the source holds what coffee is known to get wrong.
 */
export function compare(source, filename = 'input.coffee', { std = false } = {}) {
  const coffee = compileWithCoffee(source, filename);
  const options = { filename, format: coffee?.format ?? 'cjs', std, bare: true, sourceMap: false };
  const { code, diagnostics } = compile(source, options);
  if (!coffee) return { verdict: 'skipped', diagnostics };
  const error = diagnostics.find(isError);
  const needsCommonJs = () => coffee.format === 'esm' && hasVariable(coffee.tree, COMMONJS_NAMES);
  if (std && !error && (code.includes('const rewRuntime = ') || needsCommonJs()))
    return { verdict: 'bound', diagnostics };
  const detail = error
    ? `${error.line}:${error.column}: ${error.code} ${error.message}`
    : describeDifference(coffee, code);
  if (!detail) return { verdict: 'same', diagnostics };
  const correction = isLiterate(filename) ? undefined : correctionOf(source, options, code, error);
  return { verdict: correction ? 'corrected' : 'different', correction, detail, diagnostics };
}

function correctionOf(source, options, code, error) {
  const isAlike = (text) => {
    const other = compile(text, options);
    if (error || other.diagnostics.some(isError)) return Boolean(error) && other.diagnostics.some(isError);
    return !firstDifference(...[code, other.code].map((each) => withoutBraces(parseJavaScript(each, options.format))));
  };
  // A comment is the cause if it makes no difference to rewc, and nothing differs from coffee once it is gone.
  const hasNoDifference = (text) => !compare(text, options.filename, options).detail;
  if (withoutComments(source).some((text) => isAlike(text) && hasNoDifference(text))) return 'comment';
  // Backticks can spoil corrected code.
  return !error || error.code === INVALID_OUTPUT ? correctionIn(source) : newErrorIn(source);
}

/** Both compilers may put an element, or nothing, in braces for the sake of a comment, which means the same. */
function withoutBraces(node) {
  if (typeof node !== 'object' || !node || node instanceof RegExp) return node;
  if (node.type === 'JSXExpressionContainer' && node.expression.type === 'JSXElement')
    return withoutBraces(node.expression);
  return Array.isArray(node)
    ? node.filter((child) => child?.expression?.type !== 'JSXEmptyExpression').map(withoutBraces)
    : Object.fromEntries(Object.entries(node).map(([field, value]) => [field, withoutBraces(value)]));
}

/**
 * The same for rewc's two back ends. The verdict is 'same', 'refused' if neither gives JavaScript, or with a `detail`
 * 'different'.
 */
export function compareBackends(source, options = {}) {
  const { format = 'cjs' } = options;
  const [second, own] = ['coffeescript', 'rewc'].map((backend) => {
    const result = compile(source, { std: false, bare: true, sourceMap: false, ...options, format, backend });
    return { ...result, error: result.diagnostics.find(isError) };
  });
  const diagnostics = [...own.diagnostics, ...second.diagnostics];
  const error = own.error ?? second.error;
  // Nothing checks a file whose JSX passes through, so a back end may have written what the other refused as invalid.
  if (error && [own, second].every((result) => result.error || !parsed(result.code, format)))
    return { verdict: 'refused', diagnostics };
  const detail = error
    ? `only ${own.error ? 'rewc' : 'coffeescript'} refuses it: ${error.code} ${error.message}`
    : describeOutputs(second.code, own.code, format);
  return { verdict: detail ? 'different' : 'same', detail, diagnostics };
}

function parsed(code, asked) {
  for (const format of new Set([asked, 'esm'])) {
    try {
      return { code, format, tree: parseJavaScript(code, format) };
    } catch {
      // Code with `import` or `export` parses only as a module.
    }
  }
  return undefined;
}

/** Where the output is no JavaScript, the text must agree. */
function describeOutputs(expected, actual, format) {
  const reference = parsed(expected, format);
  if (reference) return describeDifference(reference, actual);
  const [first, second] = [expected, actual].map((code) => code.replace(/\/\/.*|\/\*[^]*?\*\/|[\s();]/g, ''));
  return first === second ? undefined : `neither parses, and they differ:\n${expected}\n${actual}`;
}

function describeDifference(coffee, code) {
  let tree;
  try {
    tree = parseJavaScript(code, coffee.format);
  } catch ({ message }) {
    return `rewc's output is not valid: ${message}`;
  }
  const difference = firstDifference(coffee.tree, tree);
  const show = (text, { start, end }) => text.slice(start, end).replace(/\s+/g, ' ').slice(0, 300);
  return difference && `coffee: ${show(coffee.code, difference[0])}\n  rewc: ${show(code, difference[1])}`;
}
