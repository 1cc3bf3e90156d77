import { badExport } from '../diagnostics/catalog/syntax.js';
import { Kind } from '../tokenizer/token.js';
import { identifier } from '../tree/builders.js';
import type { ExportList, ExportSpecifier, Expression } from '../tree/nodes.js';
import { holdsValues, parseExportedObject } from './editions/rust-exports.js';
import { parseValue } from './expressions.js';
import { parseAttributes, parseExportName, parseModuleName } from './imports.js';
import { parseKeywordValue } from './jumps.js';
import { parseList } from './lists.js';
import type { Parser } from './parser.js';
import { Precedence } from './precedence.js';

export function parseExport(parser: Parser): Expression {
  const { start } = parser.take();
  if (parser.depth > 1) parser.features.add('NestedModuleSyntax');
  const statement = parseExported(parser, start);
  if (statement.type !== 'Block') parser.features.add(statement.type);
  return statement;
}

function parseExported(parser: Parser, start: number): Expression {
  if (parser.eat(Kind.Default)) {
    const value = parseKeywordValue(parser, Precedence.PostfixIf);
    return { type: 'ExportDefault', start, end: value.end, value };
  }
  const afterBraces = parser.at(Kind.OpenBrace) ? parser.tokenAt(parser.token.partner + 1).kind : undefined;
  const isList = afterBraces !== undefined && afterBraces !== Kind.Assign && afterBraces !== Kind.ConstAssign;
  if (isList && parser.reading.edition === 'rust' && holdsValues(parser)) return parseExportedObject(parser, start);
  if (isList || parser.token.text === '*') return parseExportList(parser, start);

  const declaration = parseValue(parser);
  if (parser.containers?.merges.has(declaration)) return declaration;
  if (declaration.type === 'Identifier' && parser.reading.edition) {
    const { end, name } = declaration;
    const specifier: ExportSpecifier = { type: 'ExportSpecifier', start, end, local: declaration, exported: name };
    return { type: 'ExportList', start, end, specifiers: [specifier], source: null, attributes: null };
  }
  if (!declaresNames(declaration))
    parser.fail(badExport(declaration.type === 'Identifier' ? declaration.name : undefined), declaration);
  return { type: 'ExportDeclaration', start, end: declaration.end, declaration };
}

function declaresNames(node: Expression): boolean {
  if (node.type === 'Assign') return node.operator === '=' && node.target.type !== 'Chain';
  if (node.type === 'Class') return node.name?.type === 'Identifier';
  return node.type === 'Declaration' || node.type === 'FunctionDeclaration';
}

function parseExportList(parser: Parser, start: number): ExportList {
  const isStar = !parser.at(Kind.OpenBrace);
  const specifiers = isStar ? parseStar(parser) : parseList(parser, parseExportSpecifier);
  if (isStar && !parser.atWord('from')) parser.unexpected("'from'");
  const source = parser.eatWord('from') ? parseModuleName(parser) : null;
  if (!source) for (const { local } of specifiers ?? []) parser.names.add(local.name);
  const attributes = source && parseAttributes(parser);
  return { type: 'ExportList', start, end: parser.end, specifiers, source, attributes };
}

function parseStar(parser: Parser): ExportSpecifier[] | null {
  const star = parser.take();
  if (!parser.eatWord('as')) return null;
  const exported = parseExportName(parser);
  return [{ type: 'ExportSpecifier', start: star.start, end: parser.end, local: identifier('*', star), exported }];
}

function parseExportSpecifier(parser: Parser): ExportSpecifier {
  const { token } = parser;
  const local = identifier(parseExportName(parser), token);
  const exported = parser.eatWord('as') ? parseExportName(parser) : local.name;
  return { type: 'ExportSpecifier', start: token.start, end: parser.end, local, exported };
}
