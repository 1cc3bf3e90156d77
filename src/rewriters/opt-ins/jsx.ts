// `using JSX` turns elements into calls or objects. Without it they pass through.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import type { JsxDirective } from './directives.js';
import { JsxMakers, readPragmas, type Parts } from './jsx-makers.js';
import { attributeText, childText } from './jsx-text.js';
import { dotted, entry } from './nodes.js';

export function rewriteJsx(context: RewriteContext, directives: JsxDirective[]): void {
  const { program } = context;
  if (directives.length === 0 && !program.features.has('JsxElement')) return;
  const pragmas = readPragmas(program.comments, directives.length > 0);
  if (directives.length === 0 && !pragmas.jsx) return;

  const makers = new JsxMakers(context, directives, pragmas);
  const places = new Set<Tree.Node>(directives.map(({ place }) => place));
  const visit = (node: Tree.Node): Tree.Node => {
    if (node.type === 'Block' && node.body.some((statement) => places.has(statement))) {
      node.body = node.body.flatMap((statement) =>
        statement.type === 'Block' && places.has(statement) ? statement.body : statement,
      );
    }
    const rewritten = node.type === 'JsxElement' ? makers.make(partsOf(node, program), node) : node;
    replaceChildren(rewritten, visit);
    return rewritten;
  };
  visit(program.body);
  program.body.body.unshift(...makers.prologue());
  program.features.delete('JsxElement');
}

function partsOf(element: Tree.JsxElement, program: Tree.Program): Parts {
  return {
    type: typeOf(element, program),
    props: element.attributes.map((item) => (item.type === 'Spread' ? item : entry(item.name, valueOf(item), item))),
    children: (element.children ?? []).flatMap(childrenFor),
  };
}

function typeOf(element: Tree.JsxElement, program: Tree.Program): Tree.Expression | null {
  const { name } = element;
  if (!name) return null;
  const isIntrinsic = !name.includes('.') && name !== 'this' && /^[a-z]|[-:]/.test(name);
  return isIntrinsic ? build.string(name, element) : dotted(name, program, element);
}

function valueOf(attribute: Tree.JsxAttribute): Tree.Expression {
  const { value } = attribute;
  if (!value) return build.constant('true', attribute);
  if (value.type === 'Parens') return inBraces(value.body);
  return value.type === 'String' && !value.heredoc
    ? build.string(attributeText(value.text, value.quote), value)
    : value;
}

function childrenFor(child: Tree.JsxText | Tree.JsxElement | Tree.Block): Tree.Expression[] {
  if (child.type === 'JsxElement') return [child];
  if (child.type === 'Block') return child.body.length > 0 ? [inBraces(child)] : [];
  const text = childText(child.text);
  return text ? [build.string(text, child)] : [];
}

const inBraces = (code: Tree.Block): Tree.Expression =>
  code.body.length === 1 ? code.body[0] : build.parens(code.body, code);
