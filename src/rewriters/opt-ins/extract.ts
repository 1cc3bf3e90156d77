// `extract` becomes one assignment for each name, so that every step is read once and in the order written.
import type { Span } from '../../source/source-file.js';
import { array, assign, binary, block, constant, identifier, object, parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { access, declareLocal } from './nodes.js';

class Extraction {
  readonly steps: Tree.Expression[] = [];

  constructor(private readonly context: RewriteContext) {}

  /** `guard` is a source further out that an `extract?` allows to be missing. */
  from(source: Tree.Expression, list: Tree.ExtractList, guard?: Tree.Identifier): void {
    const isSteady = source.type === 'Identifier' && !targetsOf(list).some((target) => isNamed(target, source.name));
    const owner = isSteady ? source : this.temporary(source);
    if (!isSteady) this.steps.push(assign({ ...owner }, source, source));
    const innerGuard = list.guarded ? owner : guard;
    if (list.positional) return this.fromArray(owner, list, innerGuard);

    for (const item of list.items) {
      const read = item.path.reduce<Tree.Expression>(
        (value, key) => {
          const step = access(value, key, item);
          step.links[step.links.length - 1].soak = list.guarded;
          return step;
        },
        { ...owner },
      );
      const value = guard && !list.guarded ? ifExists(guard, read, null) : read;
      if (item.nested && !item.fallback) this.from(value, item.nested, innerGuard);
      else {
        const target = this.targetOf(item);
        this.steps.push(assign(structuredClone(target), value, item));
        this.complete(item, target, innerGuard);
      }
    }
  }

  private fromArray(owner: Tree.Identifier, list: Tree.ExtractList, guard: Tree.Identifier | undefined): void {
    const targets = list.items.map((item) => this.targetOf(item));
    const pattern = list.items.map(({ rest, start, end }, index): Tree.Expression => {
      const value = structuredClone(targets[index]);
      return rest ? { type: 'Spread', start, end, value } : value;
    });
    const value = guard ? ifExists(guard, { ...owner }, array([], list)) : { ...owner };
    this.steps.push(assign(array(pattern, list), value, list));
    list.items.forEach((item, index) => this.complete(item, targets[index], guard));
  }

  /** Applies an item's default and its nested list to what it has just been assigned. */
  private complete({ fallback, nested }: Tree.ExtractItem, target: Tree.Expression, guard?: Tree.Identifier): void {
    if (fallback) {
      const isMissing = binary('==', structuredClone(target), constant('undefined', fallback), fallback);
      this.steps.push(conditional(isMissing, assign(structuredClone(target), fallback, fallback), null));
    }
    if (nested) this.from(target, nested, fallback ? undefined : guard);
  }

  private targetOf(item: Tree.ExtractItem): Tree.Expression {
    return item.nested || !item.target ? this.temporary(item) : item.target;
  }

  private temporary(span: Span): Tree.Identifier {
    return identifier(this.context.freshName('extracted'), span);
  }
}

const isNamed = (node: Tree.Expression, name: string): boolean => node.type === 'Identifier' && node.name === name;

function targetsOf({ items }: Tree.ExtractList): Tree.Expression[] {
  return items.flatMap(({ nested, target }) => (nested ? targetsOf(nested) : (target ?? [])));
}

function conditional(test: Tree.Expression, value: Tree.Expression, otherwise: Tree.Expression | null): Tree.If {
  const { start, end } = value;
  const branch: Tree.Branch = { type: 'Branch', start, end, test, negated: false, body: block([value], value) };
  return { type: 'If', start, end, branches: [branch], otherwise: otherwise && block([otherwise], otherwise) };
}

function ifExists(guard: Tree.Identifier, value: Tree.Expression, otherwise: Tree.Expression | null): Tree.If {
  return conditional(
    { type: 'Existence', start: value.start, end: value.end, operand: { ...guard } },
    value,
    otherwise,
  );
}

function stepsOf(context: RewriteContext, source: Tree.Expression, list: Tree.ExtractList): Tree.Expression[] {
  const extraction = new Extraction(context);
  extraction.from(source, list);
  return extraction.steps;
}

/** As a value, it is the extracted values joined by `&&`. */
export function rewriteExtract(context: RewriteContext, node: Tree.Extract): Tree.Expression {
  const { source, list } = node;
  const values = targetsOf(list).map((target) => structuredClone(target));
  const value =
    values.length > 0 ? values.reduce((all, next) => binary('&&', all, next, node)) : constant('undefined', node);
  return source ? parens([...stepsOf(context, source, list), value], node) : node;
}

/** A statement needs no value, unless it is the last of a function or another block that may have one. */
export function rewriteExtractStatements(context: RewriteContext, node: Tree.Block): void {
  const last = node === context.program.body ? undefined : node.body.at(-1);
  node.body = node.body.flatMap((statement) =>
    statement.type === 'Extract' && statement.source && statement !== last
      ? stepsOf(context, statement.source, statement.list)
      : statement,
  );
}

export function rewriteExtractingParameters(context: RewriteContext, node: Tree.FunctionLiteral): void {
  const prologue: Tree.Expression[] = [];
  for (const parameter of node.parameters) {
    if (parameter.target.type !== 'Extract') continue;
    const { source, list } = parameter.target;
    const name = source?.type === 'Identifier' ? source : identifier(context.freshName('argument'), parameter);
    parameter.target = name;
    // So `(options extract? a) ->` can use `options` when it is given nothing.
    if (source && list.guarded && !parameter.rest)
      parameter.fallback ??= list.positional ? array([], source) : object([], source);
    if (source && source !== name) prologue.push(assign(source, { ...name }, source));
    for (const target of targetsOf(list))
      if (target.type === 'Identifier') prologue.push(declareLocal(target, context.program));
    prologue.push(...stepsOf(context, { ...name }, list));
  }
  if (prologue.length === 0) return;
  const { body } = node.body;
  if (body.length === 0) body.push({ type: 'Return', start: node.end, end: node.end, value: null, marker: null });
  body.unshift(...prologue);
}
