// `import` statements, and the parts that `export` shares with them. `from`, `as` and `assert` are keywords only here.
import { Kind, type Token } from '../tokenizer/token.js';
import { block } from '../tree/builders.js';
import type {
  Expression,
  Identifier,
  Import,
  ImportAttributes,
  ImportSpecifier,
  StringLiteral,
} from '../tree/nodes.js';
import { stringValue } from '../tree/strings.js';
import { parseImportList } from './dialect/import-lists.js';
import { startsKey } from './implicit.js';
import { Flag } from './layout/flags.js';
import { parseList } from './lists.js';
import { parseImplicitObject, parseObject } from './objects.js';
import type { Parser } from './parser.js';
import { parseIdentifier } from './primaries.js';
import { parseString } from './strings.js';

/** False for `import(...)` and `import.meta`. */
export function startsImportStatement(parser: Parser): boolean {
  const { kind, partner } = parser.peek();
  if (kind !== Kind.OpenParen) return kind !== Kind.Dot;
  // Only a statement can be a list, so elsewhere a space makes no difference.
  if (parser.index !== parser.statementStart) return false;
  const isList = parser.token.flags & Flag.Spaced && parser.tokenAt(partner + 1).kind !== Kind.Dot;
  return (
    Boolean(isList) ||
    (parser.tokenAt(partner + 1).text === 'as' && parser.tokenAt(partner + 2).kind === Kind.OpenParen)
  );
}

export function parseImport(parser: Parser): Expression {
  const { start } = parser.take();
  parser.features.add('Import');
  if (parser.depth > 1) parser.features.add('NestedModuleSyntax');
  if (parser.at(Kind.OpenParen)) return block(parseImportList(parser), { start, end: parser.end });

  let specifiers: Import['specifiers'] = null;
  if (!parser.at(Kind.String) && !parser.at(Kind.StringStart)) {
    specifiers = parseImportSpecifiers(parser);
    if (!parser.eatWord('from')) parser.unexpected("'from'");
  }
  const source = parseModuleName(parser);
  const attributes = parseAttributes(parser);
  return { type: 'Import', start, end: parser.end, specifiers, source, attributes };
}

export function importOf(imported: string, local: Identifier, start = local.start): ImportSpecifier {
  return { type: 'ImportSpecifier', start, end: local.end, imported, local };
}

function parseImportSpecifiers(parser: Parser): ImportSpecifier[] {
  if (!parser.at(Kind.Identifier)) return parseNamedImports(parser);
  const specifier = importOf('default', parseIdentifier(parser));
  const after = parser.peek();
  if (!parser.at(Kind.Comma) || (after.kind !== Kind.OpenBrace && after.text !== '*')) return [specifier];
  parser.take();
  return [specifier, ...parseNamedImports(parser)];
}

export function parseNamedImports(parser: Parser): ImportSpecifier[] {
  if (parser.at(Kind.OpenBrace)) return parseList(parser, parseNamedImport);
  if (parser.token.text !== '*') parser.unexpected("a name, '{', '*' or a module's name in quotes");
  const { start } = parser.take();
  if (!parser.eatWord('as')) parser.unexpected("'as'");
  return [importOf('*', parseIdentifier(parser), start)];
}

function parseNamedImport(parser: Parser): ImportSpecifier {
  if (parser.peek().text !== 'as') return importOf(parser.token.text, parseLocalName(parser));
  const { start } = parser.token;
  const imported = parseExportName(parser);
  parser.take();
  return importOf(imported, parseLocalName(parser), start);
}

const isWord = ({ text }: Token): boolean => /^[\p{ID_Start}$_][^=]*$/u.test(text);

/** CoffeeScript's own keywords, such as `when`, are ordinary names to other modules. */
function parseLocalName(parser: Parser): Identifier {
  if (isWord(parser.token)) parser.token.kind = Kind.Identifier;
  return parseIdentifier(parser);
}

/** The name that a module gives to something: any word, or a string. */
export function parseExportName(parser: Parser): string {
  if (parser.at(Kind.String)) return stringValue(parseModuleName(parser));
  return isWord(parser.token) ? parser.take().text : parser.unexpected('a name');
}

export function parseModuleName(parser: Parser): StringLiteral {
  const name = parser.at(Kind.String) ? parseString(parser) : undefined;
  return name?.type === 'String' ? name : parser.unexpected("a module's name in quotes, without interpolation");
}

export function parseAttributes(parser: Parser): ImportAttributes | null {
  const { start, text: keyword } = parser.token;
  if (keyword !== 'assert' && keyword !== 'with') return null;
  parser.take();
  const value = parser.at(Kind.OpenBrace) ? parseObject(parser) : parseBracelessAttributes(parser);
  return { type: 'ImportAttributes', start, end: value.end, keyword, value };
}

function parseBracelessAttributes(parser: Parser): ImportAttributes['value'] {
  return startsKey(parser, parser.index)
    ? parseImplicitObject(parser)
    : parser.unexpected("attributes, such as { type: 'json' }");
}
