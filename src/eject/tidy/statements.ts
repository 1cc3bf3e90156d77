// Statements that do several things, or nothing.
import { between, type Edits, type Part } from '../syntax/edits.js';
import { parentOf, type Node, type Script } from '../syntax/parse.js';
import { isBareDeclaration, isDirective, soleDeclarator, topOf } from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import type { Pass } from './pass.js';

export const tidyStatements: Pass = (script, edits) => {
  for (const node of script.nodes) {
    if (node.type === 'Program' || node.type === 'BlockStatement') joinDeclarations(node.body, script, edits);
    else if (node.type === 'ExpressionStatement' && !isDirective(node) && isListed(node)) {
      const { expression } = node;
      if (isInert(expression, script)) edits.replace(node, '');
      else if (expression.type === 'SequenceExpression')
        edits.replace(node, ...expression.expressions.flatMap((each): Part[] => ['(', each, ');']));
    } else if (node.type === 'UnaryExpression' && script.code.slice(node.start, node.end) === 'void 0') {
      if (!scopesOf(script).lookUp('undefined', node)) edits.replace(node, 'undefined');
    } else if (node.type === 'ReturnStatement' && node.argument?.type === 'AssignmentExpression' && isListed(node)) {
      const { left } = node.argument;
      if (left.type === 'Identifier' && scopesOf(script).of(left))
        edits.replace(node, node.argument, `; return ${left.name};`);
    }
  }
};

const FEWEST_JOINED = 3;

function joinDeclarations(statements: Node[], { code }: Script, edits: Edits): void {
  for (let first = 0; first < statements.length; first++) {
    let past = first;
    const isNext = (): boolean =>
      past === first || /^\n *$/.test(code.slice(statements[past - 1].end, statements[past].start));
    while (isBareDeclaration(statements[past]) && isNext()) past++;
    if (past - first < FEWEST_JOINED) continue;
    const run = statements.slice(first, past).flatMap((each) => ('declarations' in each ? each.declarations : []));
    const names = run.flatMap((each, index): Part[] => [index > 0 ? ', ' : 'let ', each]);
    edits.replace(between(statements[first].start, statements[past - 1].end), ...names, ';');
    first = past - 1;
  }
}

const isListed = (node: Node): boolean => /^(?:Program|BlockStatement|SwitchCase)$/.test(parentOf(node).type);

/** What is left of a function's value that nobody uses. A string could be a directive to another tool. */
function isInert(node: Node, script: Script): boolean {
  if (node.type === 'Literal') return typeof node.value !== 'string';
  if (node.type === 'Identifier') return node.name === 'undefined' || scopesOf(script).of(node) !== undefined;
  return false;
}

export const removeUnusedHelpers: Pass = (script, edits, { words }) => {
  for (const statement of topOf(script.program)) {
    const { id, init } = soleDeclarator(statement) ?? {};
    const variable = init?.type === 'FunctionExpression' ? scopesOf(script).of(id) : undefined;
    if (variable?.uses.length === 0 && !words.has(variable.name)) edits.replace(statement, '');
  }
};
