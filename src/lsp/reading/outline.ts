// What a file declares, as a tree for an editor's outline.
import { SymbolKind } from 'vscode-languageserver';
import type { Span } from '../../source/source-file.js';
import { Kind } from '../../tokenizer/token.js';
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { argumentsOf, literalOf } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import type { Names } from './names.js';

export interface Heading extends Span {
  name: string;
  kind: SymbolKind;
  /** A function's parameters. */
  detail?: string;
  nameSpan: Span;
  children: Heading[];
}

const LONGEST_NAME = 80;
const TYPE_WORDS: Record<string, SymbolKind | undefined> = {
  type: SymbolKind.TypeParameter,
  interface: SymbolKind.Interface,
};

export function outlineOf(names: Names): Heading[] {
  const { reading } = names;
  const code = new Outliner(names).within(reading.program.body, true);
  const keys = names.keys.occurrences
    .filter(({ role, path, isHidden }) => role === 'declaration' && path === reading.path && !isHidden)
    .map((key): Heading => {
      const { name, start, end } = key;
      return {
        ...reading.text.lineAround(start),
        name,
        kind: SymbolKind.Constant,
        nameSpan: { start, end },
        children: [],
      };
    });
  return [...keys, ...erasedTypesOf(names), ...code].sort((a, b) => a.start - b.start);
}

/** The parser erases `type` and `interface`, so they are found among the tokens. */
function erasedTypesOf({ reading }: Names): Heading[] {
  if (!reading.program.optIns?.has('TYPES')) return [];
  return reading.tokens.flatMap((word, index): Heading[] => {
    const kind = Object.hasOwn(TYPE_WORDS, word.text) && TYPE_WORDS[word.text];
    const name = reading.tokens[index + 2];
    if (!kind || name?.kind !== Kind.Identifier || reading.tokens[index + 1].kind !== Kind.Space) return [];
    const line = reading.text.lineAround(word.start);
    const startsStatement = /^\s*(?:export |pub |declare )*$/.test(reading.text.slice({ ...line, end: word.start }));
    if (!startsStatement || reading.nodesAt(name.start).at(-1)?.type === 'Identifier') return [];
    return [{ ...line, name: name.text, kind, nameSpan: { start: name.start, end: name.end }, children: [] }];
  });
}

class Outliner {
  constructor(private readonly names: Names) {}

  /** Plain variables are listed only at the top level, where they are the file's vocabulary. */
  within(parent: Tree.Node, isTop: boolean): Heading[] {
    const found: Heading[][] = [];
    forEachChild(parent, (child) => void found.push(this.at(child, isTop)));
    return found.flat();
  }

  private at(node: Tree.Node, isTop: boolean): Heading[] {
    if (this.names.reading.placeOf(node).path !== this.names.reading.path) return [];
    switch (node.type) {
      case 'Function':
        return this.within(node.body, false);
      case 'FunctionDeclaration':
        return [this.heading(node, node.name, node.function)];
      case 'Class':
        return [this.heading(node, node.name ?? { start: node.start, end: node.start + 'class'.length }, node)];
      case 'ExportDefault':
        if (node.value.type !== 'Function' && node.value.type !== 'Object') break;
        return [this.heading(node, { start: node.start, end: node.start + 'export default'.length }, node.value)];
      case 'Assign':
      case 'Declaration':
        return this.assignment(node, isTop);
      case 'Property':
        if (node.value.type !== 'Function' && node.value.type !== 'Class') break;
        return [this.member(node)];
      case 'Chain': {
        // As in `describe 'a list', ->` and `app.get '/', ->`.
        const call = node.links.at(-1);
        const args = call?.type === 'Call' ? call.args : [];
        const last = args.at(-1);
        if (literalOf(args[0]) === undefined || last?.type !== 'Function') break;
        const heading = this.heading(node, { start: node.start, end: args[0].end }, last);
        return [{ ...heading, name: heading.name.replace('(', ' '), detail: undefined }];
      }
    }
    return this.within(node, isTop);
  }

  private assignment(node: Tree.Assign | Tree.Declaration, isTop: boolean): Heading[] {
    const { target, value } = node;
    const isCode = value?.type === 'Function' || value?.type === 'Class';
    if (value?.type === 'Class' && value.name) return this.at(value, isTop);
    const isExport = target.type === 'Chain' && this.names.modules.moduleOf(target, 0) !== undefined;
    if (isCode || (isTop && (isExport || this.names.modules.moduleOf(target)) && target.type === 'Chain'))
      return [this.heading(node, target, value)];
    const isLoaded = value?.type === 'Chain' && this.names.reading.facts.loads.has(value) && argumentsOf(value);
    const declared: Tree.Identifier[] = [];
    walkPattern(target, (name) => {
      if (isTop && !isLoaded && this.names.variables.byIdentifier.get(name)?.role === 'declaration')
        declared.push(name);
    });
    if (declared[0] === target) return [this.heading(node, target, value)];
    return [...declared.map((name) => this.heading(name, name, null)), ...(value ? this.at(value, isTop) : [])];
  }

  private member(property: Tree.Property): Heading {
    const heading = this.heading(property, property.key, property.value);
    const kind =
      heading.kind === SymbolKind.Function
        ? heading.name === 'constructor'
          ? SymbolKind.Constructor
          : SymbolKind.Method
        : heading.kind === SymbolKind.Class
          ? heading.kind
          : SymbolKind.Property;
    return { ...heading, kind, name: (property.static ? '@' : '') + heading.name };
  }

  private membersOf(node: Tree.Node): Heading[] {
    if (node.type !== 'Object') return this.at(node, false);
    return node.properties.flatMap((each) => (each.type === 'Property' ? this.member(each) : []));
  }

  private heading(node: Span, name: Span, value: Tree.Expression | null): Heading {
    const { reading, variables } = this.names;
    const nameSpan = reading.spanOf(name);
    const { start, end } = reading.spanOf(node);
    const textOf = (span: Span): string => reading.text.slice(span).replace(/\s+/g, ' ').slice(0, LONGEST_NAME);
    const isConstant = variables.byIdentifier.get(name as Tree.Identifier)?.isConstant;
    const heading: Heading = {
      start: Math.min(start, nameSpan.start),
      end: Math.max(start + reading.text.slice({ start, end }).trimEnd().length, nameSpan.end),
      name: textOf(nameSpan).trim() || '(unnamed)',
      kind: isConstant ? SymbolKind.Constant : SymbolKind.Variable,
      nameSpan,
      children: [],
    };
    if (value?.type === 'Class') {
      heading.kind = SymbolKind.Class;
      heading.children = value.body.body.flatMap((statement) => this.membersOf(statement));
    } else if (value) heading.children = this.membersOf(value);
    if (value?.type === 'Function') {
      heading.kind = SymbolKind.Function;
      heading.detail = `(${value.parameters.map((each) => textOf(reading.spanOf(each))).join(', ')})`;
    }
    return heading;
  }
}
