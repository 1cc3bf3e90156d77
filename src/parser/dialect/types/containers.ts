// `enum` and `namespace` as TypeScript's own, for a tree whose types are kept.
import { Kind } from '../../../tokenizer/token.js';
import * as build from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { namesBoundBy } from '../../../tree/patterns.js';
import { typeScript, word, type Part } from '../../../tree/typescript.js';
import { parseEnclosed } from '../../blocks.js';
import { parseExpression } from '../../expressions.js';
import { parseExportName } from '../../imports.js';
import { parseList } from '../../lists.js';
import type { Parser } from '../../parser.js';
import { containersOf } from '../containers.js';

export function parseKeptContainer(parser: Parser): Tree.TypeScript {
  const lead = parser.previous.kind === Kind.Export ? parser.previous : undefined;
  const keyword = parser.take();
  const name = parser.expect(Kind.Identifier, 'a name');
  const heading: Part[] = [lead && word('export ', lead.start), word(`${keyword.text} `, keyword.start)];
  heading.push(word(name.text, name.start));
  const path = [name.text];
  while (parser.eat(Kind.Dot)) {
    const { text, start } = parser.expect(Kind.Property, 'a name');
    heading.push('.', word(text, start));
    membersOf(parser, path).push(text);
    path.push(text);
  }
  if (!parser.at(Kind.Indent) && !parser.at(Kind.OpenBrace)) parser.unexpected(`the ${keyword.text}'s members`);
  const members = membersOf(parser, path);
  const body = keyword.text === 'enum' ? parseMembers(parser, members) : [parseStatements(parser, members)];
  const node = typeScript('statement', [...heading, ' ', ...body], { start: keyword.start, end: parser.end });
  node.declares = { name: name.text, kind: 'container' };
  node.members = members;
  parser.names.add(name.text);
  // It has its own `export`.
  containersOf(parser).merges.add(node);
  return node;
}

const MEMBERS = new WeakMap<Parser, Map<string, string[]>>();

/** One list for all the blocks of a name. */
function membersOf(parser: Parser, path: string[]): string[] {
  const lists = MEMBERS.get(parser) ?? new Map<string, string[]>();
  const members = lists.get(path.join('.')) ?? [];
  MEMBERS.set(parser, lists.set(path.join('.'), members));
  return members;
}

function parseMembers(parser: Parser, names: string[]): Part[] {
  const members = parseList(parser, (): Part[] => {
    const { text, start } = parser.token;
    parseExportName(parser);
    names.push(text);
    const value = parser.eat(Kind.Assign) || parser.eat(Kind.Colon) ? [' = ', parseExpression(parser)] : [];
    return ['\n  ', word(text, start), ...value, ','];
  });
  return ['{', ...members.flat(), '\n', '}'];
}

/** They stand in a function, so that they have their own variables. */
function parseStatements(parser: Parser, names: string[]): Tree.FunctionLiteral {
  const wasModule = parser.features.has('ExportDeclaration');
  const block = parseEnclosed(parser);
  if (!wasModule) parser.features.delete('ExportDeclaration');
  parser.features.add('Declaration');
  for (const each of block.body) {
    if (each.type === 'ExportDeclaration') names.push(...namesBoundBy(each.declaration).map(({ name }) => name));
    else if (each.type === 'TypeScript' && each.declares) names.push(each.declares.name);
  }
  const end: Tree.Return = { type: 'Return', ...build.GENERATED, value: null, marker: null };
  block.body = [...block.body.map((each) => (each.type === 'ExportDeclaration' ? asMember(each) : each)), end];
  return { ...build.func([], block, true, block), signature: { isNamespace: true } };
}

function asMember({ declaration: node }: Tree.ExportDeclaration): Tree.Expression {
  if (node.type === 'Declaration' || node.type === 'FunctionDeclaration') return { ...node, isMember: true };
  const base = { type: 'Declaration', start: node.start, end: node.end, isMember: true } as const;
  if (node.type === 'Assign') return { ...base, kind: 'let', target: node.target, value: node.value };
  if (node.type !== 'Class' || !node.name) return node;
  return { ...base, kind: 'class', target: { ...node.name }, value: { ...node, isUnassigned: true } };
}
