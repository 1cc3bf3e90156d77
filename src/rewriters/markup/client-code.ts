// A function after `coffeescript`, or as an attribute's value, runs in the browser. It is compiled as a program of its
// own and becomes a string, so that it has its own variables and helpers, and no bundler or minifier can change it.
import { Scopes } from '../../analysis/scopes.js';
import { serverNameInClient } from '../../diagnostics/catalog/markup.js';
import { block, call, member, parens, string } from '../../tree/builders.js';
import type { Expression, FunctionLiteral, Node, Program } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { wordCallOf, writesTag, type Words } from './words.js';

export function compileClientCode(node: Node, words: Words, context: RewriteContext): void {
  const wordCall = wordCallOf(node, words);
  const compile = (value: Expression): Expression => {
    const action = functionIn(value);
    return action ? string(compileApart(action, context), value) : value;
  };

  if (wordCall?.word === 'coffeescript' && wordCall.call.args.some(functionIn)) {
    wordCall.head.name = 'script';
    wordCall.call.args = wordCall.call.args.map(compile);
  } else if (wordCall && writesTag(wordCall)) {
    const properties = wordCall.call.args.flatMap((argument) =>
      argument.type === 'Object' ? argument.properties : [],
    );
    for (const property of properties) if (property.type === 'Property') property.value = compile(property.value);
  }
  forEachChild(node, (child) => compileClientCode(child, words, context));
}

/** Parentheses are how a function comes before other arguments on one line. */
function functionIn(value: Expression): FunctionLiteral | undefined {
  if (value.type === 'Parens' && value.body.body.length === 1) return functionIn(value.body.body[0]);
  return value.type === 'Function' ? value : undefined;
}

function compileApart(action: FunctionLiteral, context: RewriteContext): string {
  const { start, end } = action;
  const statement = call(member(parens([action], action), 'call', action), [{ type: 'This', start, end }], action);
  const program: Program = { ...context.program, body: block([statement], action), comments: [], shebang: null };

  const own = new Scopes(program);
  for (const name of own.places.keys()) {
    if (own.isFree(name) && context.facts.allScopes.bindingOf(name))
      context.compilation.reporter.report(serverNameInClient(name.name), name);
  }

  const code = context.generate(program).trim();
  // Helpers are declared before the statement, and must not become globals of the page.
  return code.startsWith('(') ? code : `(function() {\n${code}\n}).call(this);`;
}
