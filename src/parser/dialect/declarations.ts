// `const x = v`, `x := v` and `let x`.
import { badDeclaration } from '../../diagnostics/catalog/syntax.js';
import { Kind } from '../../tokenizer/token.js';
import type { Declaration, Expression } from '../../tree/nodes.js';
import { checkTarget, parseAssignedValue } from '../assignments.js';
import { parseBinding } from '../functions.js';
import type { Parser } from '../parser.js';

export function parseDeclaration(parser: Parser): Declaration {
  const { start, text } = parser.take();
  const kind = text === 'const' ? 'const' : 'let';
  const target = parseBinding(parser, `a name after '${kind}'`);
  if (kind === 'let' && target.type === 'Identifier' && !parser.at(Kind.Assign))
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
