// Every way to export, as an `export` that TypeScript understands. In JavaScript it understands CommonJS's own.
import { hasModuleSyntax } from '../../analysis/dialect.js';
import type { ExportSite } from '../../analysis/export-sites.js';
import { become, declaration } from '../../rewriters/edits.js';
import { argumentsOfCall } from '../../rewriters/opt-ins/directives.js';
import type { Span } from '../../source/source-file.js';
import { assign, GENERATED, identifier, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf, membersOf, walk } from '../../tree/queries.js';
import { word } from '../../tree/typescript.js';
import { unchecked, type View } from './view.js';

export function projectExports(view: View): void {
  const { program, facts } = view;
  const sites = new Map<Tree.Node, ExportSite>(facts.exportSites.map((site) => [site.node, site]));
  const exporter = new Exporter(view, sites.size > 0);
  if (!hasModuleSyntax(program) && sites.size === 0) nameThis(program.body);
  const top = program.body.body.flatMap((statement) => {
    const site = sites.get(statement);
    sites.delete(statement);
    return site ? exporter.ofSite(site) : (exporter.ofCommonJs(statement) ?? statement);
  });
  const nested = [...sites.values()].filter(({ node }) => !('isMember' in node));
  program.body.body = [...top, ...nested.flatMap((site) => exporter.ofNested(site))];
  // Without an export, the names at its top would meet those of other files.
  if (!exporter.isCommonJs) program.body.body.push(unchecked('statement', ['export {};'], GENERATED));
}

/** At the top of CommonJS, `@name` is an export. */
function nameThis(body: Tree.Block): void {
  walk(body, (node) => {
    if (node.type === 'Chain' && node.head.type === 'This') node.head = identifier('exports', node.head);
    return node.type !== 'Class' && node.type !== 'Function';
  });
}

class Exporter {
  private readonly names = new Set<string>();
  private hasWhole = false;

  constructor(
    private readonly view: View,
    private readonly hasSites: boolean,
  ) {}

  get isCommonJs(): boolean {
    const { isTyped, facts } = this.view;
    if (isTyped || facts.isEsm || this.hasSites) return this.hasWhole && !facts.isEsm;
    return (
      ['module', 'exports'].some((name) => this.view.program.names.has(name)) || this.hasWhole || this.names.size > 0
    );
  }

  ofSite({ node, variables, statement, value }: ExportSite): Tree.Expression[] {
    for (const { local, exported } of variables) this.names.add(exported ?? local.name);
    if (node.type !== 'Chain') return (value && this.names.add(value.name), [node]);
    this.view.program.features.add('ExportDeclaration');
    if (value) return this.ofValue(value.name, value.expression, node);
    if (statement?.type === 'Identifier') return [list(statement, statement.name, node)];
    return statement ? [{ type: 'ExportDeclaration', start: node.start, end: node.end, declaration: statement }] : [];
  }

  /** What a function or a branch exports has no type that the top of the file could name. */
  ofNested({ node, variables, statement, value }: ExportSite): Tree.Expression[] {
    const names = value ? [value.name] : variables.map(({ local, exported }) => exported ?? local.name);
    become(node, value?.expression ?? statement ?? { type: 'Block', ...GENERATED, body: [] });
    return names.flatMap((name) => this.ofValue(name, this.view.helper('data', GENERATED), GENERATED));
  }

  ofCommonJs(statement: Tree.Expression): Tree.Expression[] | undefined {
    const { facts, isTyped } = this.view;
    const [whole, more] = argumentsOfCall(statement, 'exports') ?? [];
    const isCall = whole !== undefined && !more && facts.usesOf('exports').includes(statement as Tree.Chain);
    const isNative = !isTyped && !facts.isEsm && !this.hasSites;
    if (isCall && !isNative) return this.ofWhole(whole, statement);
    if (isCall) return [assign(member(identifier('module', statement), 'exports', statement), whole, statement)];
    const target = statement.type === 'Assign' && statement.operator === '=' ? statement.target : null;
    const chain = target ?? (statement.type === 'Class' ? statement.name : null);
    if (chain?.type !== 'Chain' || chain.head.type !== 'Identifier') return undefined;
    const path = [chain.head.name, ...membersOf(chain)];
    if (path.length <= chain.links.length || facts.scopes.bindingOf(chain.head)) return undefined;
    if (path[0] === 'module') path.shift();
    if (path[0] !== 'exports' || path.length > 2) return undefined;
    if (isNative) return void this.names.add(path[1] ?? '');
    const last = chain.links[chain.links.length - 1];
    const named = (node: Tree.ClassLiteral): Tree.ClassLiteral => ({
      ...node,
      name: path[1] ? identifier(path[1], last) : null,
    });
    const value = statement.type === 'Class' ? named(statement) : (statement as Tree.Assign).value;
    return path.length === 1 ? this.ofWhole(value, statement) : this.ofValue(path[1], value, last);
  }

  /** The statements that put a value in a variable. A class stays a declaration, which also names a type. */
  private hold(value: Tree.Expression, hint: string): [Tree.Identifier, Tree.Expression[]] {
    if (value.type === 'Identifier') return [value, []];
    if (value.type === 'Class' && value.name?.type === 'Identifier') return [{ ...value.name }, [value]];
    const name = this.view.context.freshName(/^[a-z_$][\w$]*$/i.test(hint) ? `_${hint}` : '_exported');
    this.view.program.features.add('Declaration');
    return [identifier(name, value), [declaration('const', identifier(name, value), value, value)]];
  }

  private ofValue(name: string, value: Tree.Expression, at: Span): Tree.Expression[] {
    if (this.names.has(name) || (this.hasWhole && !this.view.facts.isEsm)) return [value];
    this.names.add(name);
    // A variable may change after it is exported in this way, and may be an import.
    const [local, statements] = this.hold(value, name);
    if (!/^[\w$]+$/.test(name)) return [...statements, list(local, name, at)];
    return [...statements, unchecked('statement', ['export { ', local, ' as ', word(name, at.start), ' };'], at)];
  }

  private ofWhole(value: Tree.Expression, at: Span): Tree.Expression[] {
    if (this.hasWhole) return [value];
    const [local, statements] = this.hold(value, 'exports');
    if (!this.view.facts.isEsm && this.names.size === 0 && this.view.isTyped) {
      this.hasWhole = true;
      return [...statements, unchecked('statement', [word('export', at.start), ' = ', local, ';'], at)];
    }
    // In an ES module it is the default export, beside each name that is written out.
    const keys = value.type === 'Object' && this.names.size === 0 ? value.properties : [];
    const named = keys.flatMap((item) => {
      const key = keyOf(item);
      return key ? this.ofValue(key, member({ ...local }, key, item), item) : [];
    });
    const marked = this.view.facts.isEsm ? this.ofValue('module.exports', { ...local }, at) : [];
    return [...statements, ...named, ...marked, ...this.ofValue('default', { ...local }, at)];
  }
}

function list(local: Tree.Identifier, exported: string, { start, end }: Span): Tree.ExportList {
  const specifiers: Tree.ExportSpecifier[] = [{ type: 'ExportSpecifier', start, end, local, exported }];
  return { type: 'ExportList', start, end, specifiers, source: null, attributes: null };
}
