// The rules of `const`, `let`, `:=` and `function`. JavaScript would find most breaches only when the line runs.
import {
  assignedConstant,
  misplacedDeclaration,
  redeclared,
  usedBeforeDeclaration,
} from '../../diagnostics/catalog/functions.js';
import type { Problem } from '../../diagnostics/define.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy, walkPattern } from '../../tree/patterns.js';
import { coreOf } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';

const DESCRIPTIONS = {
  const: 'a constant of this block',
  let: 'declared in this block',
  function: 'a function of this block',
  import: 'imported',
  parameter: 'a parameter of this function',
  loop: "this loop's variable",
  caught: "the name of this 'catch'",
};

interface Entry {
  kind: keyof typeof DESCRIPTIONS;
  name: Tree.Identifier;
  /** How many functions and classes are around it. */
  depth: number;
  /** False until the walk has passed a `const` or `let`. */
  hasRun: boolean;
}

type Frame = Map<string, Entry>;

export function checkDeclarations({ body }: Tree.Program, reporter: Reporter): void {
  new DeclarationChecker(reporter).visit(body);
}

class DeclarationChecker {
  private readonly frames: Frame[] = [];
  private readonly statements = new Set<Tree.Node>();
  private depth = 0;

  constructor(private readonly reporter: Reporter) {}

  readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): void {
    switch (node.type) {
      case 'Identifier':
        return this.use(node, false);
      case 'Block':
        return this.visitBlock(node);
      case 'Declaration':
        return this.visitDeclaration(node);
      case 'Function':
        return this.visitFunction(node);
      case 'Assign':
        this.assignTo(node.target);
        return this.visit(node.value);
      case 'Update':
        return this.assignTo(node.target);
      case 'Class':
        if (node.name) this.assignTo(node.name);
        if (node.parent) this.visit(node.parent);
        return this.deferred(() => this.visit(node.body));
      case 'For':
        this.refusePostfix(node);
        for (const part of [node.source, node.step, node.guard]) if (part) this.visit(part);
        return this.visitBlock(node.body, this.assignedFrame([node.first, node.second], 'loop'));
      case 'ExtractList':
        return this.assignTo(node);
      case 'Try':
        this.visit(node.body);
        if (node.handler) this.visitBlock(node.handler, this.assignedFrame([node.caught], 'caught'));
        return node.finalizer ? this.visit(node.finalizer) : undefined;
      case 'Branch':
      case 'While':
        this.refusePostfix(node);
        break;
      case 'Parens':
        return this.visitValue(node.body);
      case 'Template':
        return node.values.forEach((value) => this.visitValue(value));
      case 'ExportList':
      case 'Import':
        return;
    }
    forEachChild(node, this.visit);
  }

  /** A block in brackets that holds one statement is an expression. */
  private visitValue(node: Tree.Expression): void {
    this.visit(node.type === 'Block' && node.body.length === 1 ? node.body[0] : node);
  }

  /** `header` has the names that the line above the block binds. */
  private visitBlock({ body }: Tree.Block, header?: Frame): void {
    const frame: Frame = new Map();
    for (const statement of body.map(coreOf)) {
      this.statements.add(statement);
      for (const entry of this.entriesOf(statement)) {
        const { name, kind } = entry;
        const first = frame.get(name.name) ?? header?.get(name.name);
        if (first && !(kind === 'function' && first.kind === 'parameter'))
          this.report(redeclared(name.name, DESCRIPTIONS[first.kind]), name, first);
        else frame.set(name.name, entry);
      }
    }
    this.frames.push(frame);
    body.forEach(this.visit);
    this.frames.pop();
  }

  private entriesOf(statement: Tree.Expression): Entry[] {
    if (statement.type === 'Import')
      return (statement.specifiers ?? []).map(({ local }) => this.entry('import', local));
    if (statement.type === 'FunctionDeclaration') return [this.entry('function', statement.name)];
    if (statement.type !== 'Declaration' || (statement.kind !== 'const' && statement.kind !== 'let')) return [];
    const { kind } = statement;
    return namesBoundBy(statement).map((name) => this.entry(kind, name));
  }

  private entry(kind: Entry['kind'], name: Tree.Identifier): Entry {
    return { kind, name, depth: this.depth, hasRun: kind !== 'const' && kind !== 'let' };
  }

  private frameOf(targets: (Tree.Expression | null)[], kind: Entry['kind']): Frame {
    const frame: Frame = new Map();
    for (const target of targets)
      if (target) walkPattern(target, (name) => frame.set(name.name, this.entry(kind, name)));
    return frame;
  }

  /** CoffeeScript assigns to the variables of a loop or a `catch`; it does not declare them anew. */
  private assignedFrame(targets: (Tree.Expression | null)[], kind: Entry['kind']): Frame {
    for (const target of targets) if (target) this.assignTo(target);
    return this.frameOf(targets, kind);
  }

  private visitDeclaration(node: Tree.Declaration): void {
    if (node.value) this.visit(node.value);
    if (node.kind === 'var') return;
    if (!this.statements.has(node)) return this.reporter.report(misplacedDeclaration(false), node);
    const markRun = ({ name }: Tree.Identifier): void => {
      const entry = this.lookUp(name);
      if (entry) entry.hasRun = true;
    };
    walkPattern(node.target, markRun, this.visit);
  }

  private visitFunction({ parameters, body, name }: Tree.FunctionLiteral): void {
    this.deferred(() => {
      const header = this.frameOf(
        parameters.map(({ target }) => target),
        'parameter',
      );
      const own = this.frameOf([name ? identifier(name, body) : null], 'function');
      this.frames.push(own, header);
      for (const { target, fallback } of parameters) {
        walkPattern(target, () => {}, this.visit);
        if (fallback) this.visit(fallback);
      }
      this.visitBlock(body, header);
      this.frames.length -= 2;
    });
  }

  /** Walks code that may run after the declarations around it. */
  private deferred(walk: () => void): void {
    this.depth++;
    walk();
    this.depth--;
  }

  private refusePostfix({ start, body }: Tree.For | Tree.While | Tree.Branch): void {
    const [statement] = body.body;
    if (statement?.type === 'Declaration' && statement.kind !== 'var' && statement.start === start) {
      this.reporter.report(misplacedDeclaration(true), statement);
    }
  }

  private assignTo(target: Tree.Node): void {
    walkPattern(target, (name) => this.use(name, true), this.visit);
  }

  private use(name: Tree.Identifier, isAssigned: boolean): void {
    const entry = this.lookUp(name.name);
    if (!entry) return;
    if (!entry.hasRun && entry.depth === this.depth)
      this.report(usedBeforeDeclaration(name.name, isAssigned), name, entry);
    else if (isAssigned && entry.kind === 'const') this.report(assignedConstant(name.name), name, entry);
  }

  private lookUp(name: string): Entry | undefined {
    return this.frames.findLast((frame) => frame.has(name))?.get(name);
  }

  private report(problem: Problem, at: Tree.Identifier, { name }: Entry): void {
    this.reporter.report(problem, at, [{ start: name.start, end: name.end, note: 'it is declared here' }]);
  }
}
