// Puts the types that were kept on the tree of the code that they were erased from.
import * as build from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { typeScript, word } from '../../../tree/typescript.js';
import { replaceChildren } from '../../../tree/walk.js';
import type { Keeper, Suffix } from './keeper.js';

/** The operators that bind at least as tightly as `as`. */
const TIGHT = '+ - * / % ** // %% << >> >>> < > <= >= instanceof'.split(' ');
/** For these the target is taken apart, which a cast would hide. */
const READS_TARGET_FIRST = ['?=', '||=', '&&=', '//=', '%%='];

export function attachTypes(body: Tree.Block, keeper: Keeper): void {
  const statements = keeper.finish();
  new Attacher(keeper).visit(body);
  for (const statement of statements) {
    const next = body.body.findIndex(({ start }) => start > statement.start);
    body.body.splice(next < 0 ? body.body.length : next, 0, statement);
  }
}

class Attacher {
  constructor(private readonly keeper: Keeper) {}

  readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): Tree.Node {
    const { keeper } = this;
    if (node.type === 'Embedded') {
      const statement = keeper.statements.get(node.start);
      if (statement) return statement;
    }
    this.annotate(node);
    const waiting = keeper.suffixes.get(node.end);
    const suffixes = waiting && takes(node, waiting[0]) ? this.take(node.end) : [];
    if (node.type === 'Chain') this.attachToLinks(node);
    replaceChildren(node, this.visit);
    if (node.type === 'Block') keepLastValue(node);
    else if (node.type === 'Assign' || node.type === 'Update') uncastTarget(node);
    else if (node.type === 'Chain' && isPublishedStatement(node)) return exported(node);
    return suffixes.reduce(withSuffix, node as Tree.Expression);
  }

  private take(end: number): Suffix[] {
    const suffixes = this.keeper.suffixes.get(end) ?? [];
    this.keeper.suffixes.delete(end);
    return suffixes;
  }

  private annotate(node: Tree.Node): void {
    const { annotations, signatures, headings, members } = this.keeper;
    const bind = (target: Tree.Expression | null): void => {
      const annotation = target && annotations.get(target.end);
      if (annotation) (target as Tree.Binder).annotation = annotation;
    };
    switch (node.type) {
      case 'Parameter':
        node.annotation = annotations.get(((node.target.type === 'Extract' && node.target.source) || node.target).end);
        return;
      case 'Assign':
      case 'Declaration':
        return bind(node.target);
      case 'Try':
        return bind(node.caught);
      case 'For':
        return bind(node.first);
      case 'Function':
        node.signature ??= signatures.get(node.start);
        return;
      case 'Class':
        node.heading = headings.get(node.start);
        return;
      case 'Property':
        node.annotation = members.get(node.key.start);
    }
  }

  /** What stands between two links is written there, but a cast needs parentheses around all before it. */
  private attachToLinks(node: Tree.Chain): void {
    for (let index = 0; index < node.links.length; index++) {
      const link = node.links[index];
      const { end } = index === 0 ? node.head : node.links[index - 1];
      if (link.type === 'Call' && link.piped) continue;
      const suffixes = this.take(end);
      if (suffixes.some(({ kind }) => kind === 'cast')) {
        const owner = index === 0 ? node.head : { ...node, end, links: node.links.splice(0, index) };
        node.head = suffixes.reduce(withSuffix, owner);
        index = 0;
      } else {
        for (const { kind, text } of suffixes) link[kind === 'nonNull' ? 'nonNull' : 'typeArguments'] = text;
      }
    }
  }
}

/** Whether a suffix belongs to this node, and not to a smaller one that ends in the same place. */
function takes(node: Tree.Node, suffix: Suffix): boolean {
  const isLoose = suffix.kind === 'cast' && !suffix.isEnclosed();
  switch (node.type) {
    case 'Binary':
      return isLoose && TIGHT.includes(node.operator) && takes(node.right, suffix);
    case 'Unary':
      return (isLoose || node.operator === 'new') && takes(node.operand, suffix);
    case 'Chain': {
      const last = node.links[node.links.length - 1];
      return last.type !== 'Call' || !(last.implicit || last.piped);
    }
    case 'Object':
      return !node.implicit;
    case 'Identifier':
    case 'This':
    case 'Number':
    case 'String':
    case 'Template':
    case 'Regex':
    case 'Constant':
    case 'Embedded':
    case 'Array':
    case 'Range':
    case 'Parens':
    case 'JsxElement':
    case 'Existence':
    case 'Meta':
      return true;
    default:
      return node.type === 'Update' && !node.prefix;
  }
}

function withSuffix(node: Tree.Expression, { kind, text }: Suffix): Tree.Expression {
  if (kind === 'cast') return typeScript('cast', [node, ' ', text], node);
  if (kind === 'nonNull' || node.type !== 'Unary') return typeScript('suffixed', [node, text], node);
  // `new Map<K, V>` has no call to hold them.
  const operand = build.call(node.operand, [], { start: node.end, end: node.end });
  operand.links[operand.links.length - 1].typeArguments = text;
  return { ...node, operand };
}

/** A variable that is assigned must be seen to be. Its cast then says only that any value will do. */
function uncastTarget(node: Tree.Assign | Tree.Update): void {
  let target = node.target;
  while (target.type === 'TypeScript' || (target.type === 'Parens' && target.body.body[0]?.type === 'TypeScript'))
    target = target.type === 'Parens' ? target.body.body[0] : target.values[0];
  if (target === node.target) return;
  const isPlain = target.type === 'Chain' && target.links.every(({ type, soak }) => !soak && type !== 'Slice');
  if (isPlain && !READS_TARGET_FIRST.includes(node.operator)) return;
  node.target = target;
  if (node.type === 'Assign') node.value = typeScript('cast', [node.value, ' as any'], node.value);
}

const isTypeOnly = (node: Tree.Expression): boolean =>
  node.type === 'TypeScript' && node.form === 'statement' && node.values.length === 0 && !node.declares;

/** A type at the end of a block must not take the place of its value. */
function keepLastValue({ body }: Tree.Block): void {
  const last = body.findLastIndex((statement) => !isTypeOnly(statement));
  const value = body[last] as Tree.Expression | undefined;
  if (value && value.type !== 'Object' && value.type !== 'Import') body.push(...body.splice(last, 1));
}

const statementIn = ({ links: [link] }: Tree.Chain): Tree.Expression | undefined =>
  link.type === 'Call' ? link.args[0] : undefined;

function isPublishedStatement(node: Tree.Chain): boolean {
  const statement = node.head.type === 'Identifier' && node.head.name === 'pub' ? statementIn(node) : undefined;
  return statement?.type === 'TypeScript' && statement.form === 'statement';
}

/** `pub enum` and `pub namespace` */
function exported(node: Tree.Chain): Tree.TypeScript {
  const statement = statementIn(node) as Tree.TypeScript;
  statement.texts[0].unshift(...word('export ', node.start));
  return statement;
}
