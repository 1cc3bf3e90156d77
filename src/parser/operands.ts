// What can stand where an operand is expected: a prefix operator, a construct that starts with a keyword, an object
// without braces, or a chain and the assignment to it.
import { parseAsyncArrow, startsAsyncArrow } from './functions.js';
import { parseDotFunction } from './liberal/dot-functions.js';
import { parseDoBlock } from './editions/rust-loops.js';
import { parseBytes } from './editions/rust-operators.js';
import { Kind } from '../tokenizer/token.js';
import type { Expression, Unary } from '../tree/nodes.js';
import { checkTarget, parseAssignment } from './assignments.js';
import { parseChain, parseLinks } from './chains.js';
import { parseClass } from './classes.js';
import { parseIf, parseSwitch } from './conditionals.js';
import { parseAnnotated, startsAnnotation } from './dialect/annotations.js';
import { parseDeclarator } from './dialect/declarators.js';
import { parseDecorated, startsDecorator } from './dialect/decorators.js';
import { parseEnum, startsEnum } from './dialect/enums.js';
import { parseKeywordFunction, startsKeywordFunction } from './dialect/keyword-functions.js';
import { parseNamespace } from './dialect/namespaces.js';
import { parseReserved } from './dialect/reserved-words.js';
import { parseExport } from './exports.js';
import { parseExpression } from './expressions.js';
import { parseFunction, startsFunction } from './functions.js';
import { startsKey } from './implicit.js';
import { parseImport, startsImportStatement } from './imports.js';
import { parseAwait, parseJump, parseReturn, parseThrow, parseYield } from './jumps.js';
import { CHAINS } from './layout/kinds.js';
import { parseLoop } from './loops.js';
import { parseImplicitObject } from './objects.js';
import type { Parser } from './parser.js';
import { Precedence, symbolFor } from './precedence.js';
import { parseTry } from './try.js';

export function parseOperand(parser: Parser): Expression {
  switch (parser.token.kind) {
    case Kind.Identifier:
      if (parser.reading.edition && startsAsyncArrow(parser)) return parseAsyncArrow(parser);
      if (startsKeywordFunction(parser)) return parseKeywordFunction(parser);
      if (parser.atWord('pub') && parser.peek().kind === Kind.Default) return parseExport(parser);
      if (parser.peek().kind === Kind.Colon) return parseObjectOperand(parser);
      break;
    case Kind.At:
    case Kind.Property:
    case Kind.String:
    case Kind.StringStart:
    case Kind.Number:
    case Kind.OpenBracket:
      if (startsKey(parser, parser.index)) return parseObjectOperand(parser);
      if (startsAnnotation(parser)) return parseAnnotated(parser);
      if (startsDecorator(parser)) return parseDecorated(parser, false);
      break;
    case Kind.OpenParen:
    case Kind.Arrow:
      if (startsFunction(parser, parser.index))
        return parseAssignment(parser, parseLinks(parser, parseFunction(parser)));
      break;
    case Kind.Import:
      if (startsImportStatement(parser)) return parseImport(parser);
      break;
    case Kind.Unary:
      if (parser.token.text !== 'new' || parser.peek().kind !== Kind.Dot) return parsePrefix(parser, Precedence.Word);
      break;
    case Kind.Dot:
    case Kind.SoakDot:
      if (parser.reading.isLiberal) return parseDotFunction(parser);
      break;
    case Kind.Do:
      if (parser.reading.edition === 'rust') return parseDoBlock(parser);
      if (
        !startsFunction(parser, parser.index + 1) &&
        (parser.peek().kind !== Kind.Super || parser.reading.isVersionOne)
      ) {
        return parsePrefix(parser, Precedence.Word);
      }
      break;
    case Kind.Bang:
      return parser.token.text === '^' ? parseBytes(parser) : parsePrefix(parser, Precedence.Sign);
    case Kind.Additive:
      return parsePrefix(parser, Precedence.Sign);
    case Kind.Update:
      return parsePrefixUpdate(parser);
    case Kind.If:
      return parseIf(parser);
    case Kind.Switch:
      return parseSwitch(parser);
    case Kind.For:
    case Kind.While:
    case Kind.Loop:
      return parseLoop(parser);
    case Kind.Try:
      return parseTry(parser);
    case Kind.Class:
      return parseClass(parser);
    case Kind.Return:
      return parseReturn(parser);
    case Kind.Jump:
      return parseJump(parser);
    case Kind.Throw:
      return parseThrow(parser);
    case Kind.Yield:
      return parseYield(parser);
    case Kind.Await:
      return parseAwait(parser);
    case Kind.Export:
      return parseExport(parser);
    case Kind.Reserved:
      if (parser.token.text === 'namespace') return parseNamespace(parser);
      return startsEnum(parser) ? parseEnum(parser) : parseReserved(parser);
    case Kind.Declarator:
      return parseDeclarator(parser);
  }
  return parseAssignment(parser, parseChain(parser));
}

/** A dot on the next line can go on from an object without braces. */
function parseObjectOperand(parser: Parser): Expression {
  const object = parseImplicitObject(parser);
  return CHAINS[parser.token.kind] ? parseAssignment(parser, parseLinks(parser, object)) : object;
}

function parsePrefix(parser: Parser, precedence: Precedence): Expression {
  const { start, text } = parser.take();
  const operand = parseExpression(parser, precedence);
  return { type: 'Unary', start, end: operand.end, operator: symbolFor(text) as Unary['operator'], operand };
}

function parsePrefixUpdate(parser: Parser): Expression {
  const { start, text } = parser.take();
  const target = checkTarget(parser, parseChain(parser), false);
  return { type: 'Update', start, end: target.end, operator: text === '++' ? '++' : '--', prefix: true, target };
}
