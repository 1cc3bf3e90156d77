// `import ("a" "b") as (a @b)`: each binding goes with the module in the same place.
import { extraImportBinding } from '../../diagnostics/catalog/syntax.js';
import { Kind } from '../../tokenizer/token.js';
import { identifier } from '../../tree/builders.js';
import type { Import, ImportSpecifier } from '../../tree/nodes.js';
import { importOf, parseAttributes, parseModuleName, parseNamedImports } from '../imports.js';
import { parseList } from '../lists.js';
import type { Parser } from '../parser.js';
import { parseIdentifier } from '../primaries.js';

export function parseImportList(parser: Parser): Import[] {
  const imports = parseList(parser, parseModule);
  if (!parser.eatWord('as')) return imports;
  if (!parser.at(Kind.OpenParen)) parser.unexpected("'(' and a name for each module");
  let index = 0;
  parseList(parser, () => {
    if (index === imports.length) parser.fail(extraImportBinding(imports.length));
    imports[index++].specifiers = parseBinding(parser);
  });
  return imports;
}

function parseModule(parser: Parser): Import {
  const source = parseModuleName(parser);
  const attributes = parseAttributes(parser);
  return { type: 'Import', start: source.start, end: parser.end, specifiers: null, source, attributes };
}

function parseBinding(parser: Parser): ImportSpecifier[] {
  if (parser.at(Kind.Identifier)) return [importOf('default', parseIdentifier(parser))];
  if (!parser.eat(Kind.At)) return parseNamedImports(parser);
  const name = parser.expect(Kind.Property, 'a name');
  parser.names.add(name.text);
  return [importOf('*', identifier(name.text, name))];
}
