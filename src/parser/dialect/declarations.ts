// `const x = v`, `x := v` and `let x`.
import { block } from '../../tree/builders.js';
import { parseList } from '../lists.js';
import { badDeclaration } from '../../diagnostics/catalog/syntax.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import type { Declaration, Expression } from '../../tree/nodes.js';
import { checkTarget, parseAssignedValue } from '../assignments.js';
import { parseBinding } from '../functions.js';
import type { Parser } from '../parser.js';

export function parseDeclaration(parser: Parser): Declaration {
  return parseDeclared(parser, parser.take());
}

/** `var a = 1, b`. Only a statement may list several. */
export function parseDeclarationList(parser: Parser): Expression {
  const isStatement = parser.statementStart === parser.index;
  const keyword = parser.take();
  parser.hasVar ||= keyword.text === 'var';
  const list = [parseDeclared(parser, keyword)];
  while (isStatement && parser.eat(Kind.Comma)) {
    parser.eat(Kind.Newline);
    if (parser.at(Kind.Indent)) parseList(parser, () => parseDeclared(parser, keyword), list);
    else list.push(parseDeclared(parser, keyword));
  }
  return list.length === 1 ? list[0] : block(list, { start: keyword.start, end: parser.end });
}

function parseDeclared(parser: Parser, { start, text }: Token): Declaration {
  const kind = text as Declaration['kind'];
  const target = parseBinding(parser, `a name after '${kind}'`);
  if (kind !== 'const' && target.type === 'Identifier' && !parser.at(Kind.Assign))
    return declare(parser, kind, start, target, null);
  parser.expect(Kind.Assign, "'=' and a value");
  return declare(parser, kind, start, target, parseAssignedValue(parser));
}

export function parseConstAssignment(parser: Parser, target: Expression): Declaration {
  checkTarget(parser, target, true);
  parser.take();
  return declare(parser, 'const', target.start, target, parseAssignedValue(parser));
}

export function declare(
  parser: Parser,
  kind: Declaration['kind'],
  start: number,
  target: Expression,
  value: Expression | null,
): Declaration {
  if (target.type === 'Chain') parser.fail(badDeclaration(), target);
  parser.features.add('Declaration');
  return { type: 'Declaration', start, end: parser.end, kind, target, value };
}
