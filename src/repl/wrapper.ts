// Turns an input into a script whose value is a function, which runs it. What the compiler adds to a file stays inside
// that function. The input's variables are globals, and what it declares or imports is lent to the globals:
//
//   var total;
//   (function (rewInput, require, module, exports, __filename, __dirname) {
//     rewInput.lend("step", () => step);
//     const step = 2;
//     rewInput.value = total = step * 3;
//   });
import { Script } from 'node:vm';
import { COMMONJS_NAMES } from '../analysis/dialect.js';
import type { Binding } from '../analysis/scopes.js';
import { misplaced } from '../diagnostics/catalog/output.js';
import type { RewriteContext } from '../rewriters/context.js';
import { code, declaration } from '../rewriters/edits.js';
import { forEachBlock } from '../rewriters/functions/statements.js';
import * as build from '../tree/builders.js';
import { GENERATED } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import { namesBoundBy } from '../tree/patterns.js';
import { coreOf, walk } from '../tree/queries.js';

/** The first argument of the function. */
export interface InputHandle {
  value?: unknown;
  /** An import has no `set`, and a constant's is null. */
  lend(name: string, get: () => unknown, set?: ((value: unknown) => void) | null): void;
}

const WITHOUT_VALUE = new Set<Expression['type']>([
  'Annotated',
  'Declaration',
  'ExportDeclaration',
  'ExportDefault',
  'ExportList',
  'FunctionDeclaration',
  'Import',
  'Jump',
  'Package',
  'Return',
]);

/** Words that the compiler looks for at the start of a statement. */
const DIRECTIVES = ['using', 'pub', 'exports', 'appPackage'];

const name = (text: string) => build.identifier(text, GENERATED);

export class Wrapper {
  /** The variables that this input is the first to assign to. */
  readonly variables: string[] = [];
  private readonly lent = new Map<string, Binding['kind']>();
  private readonly globals = new Set<Expression>();
  private readonly handle: string;

  /** Declares the variables of earlier inputs, so that this one's functions assign to them too. */
  constructor(
    private readonly context: RewriteContext,
    known: ReadonlySet<string>,
  ) {
    const { program } = context;
    refuseYields(context);
    for (const [own, { kind }] of context.facts.allScopes.top.bindings) {
      if (kind !== 'variable') this.lent.set(own, kind);
      else if (!known.has(own)) this.variables.push(own);
    }
    const used = [...known].filter((each) => program.names.has(each) && !this.lent.has(each));
    for (const each of [...used, ...this.variables]) this.globals.add(declaration('var', name(each), null, GENERATED));
    // No name that the compiler makes up may hide a variable from code in backticks.
    for (const each of known) program.names.add(each);
    this.handle = context.freshName('rewInput');
    program.body.body.unshift(...this.globals);
    context.reanalyse();
  }

  /** Before the rewriters, since they know how an imported name is read. */
  open(): void {
    const { body } = this.context.program.body;
    const last = body.at(-1);
    if (last && this.hasValue(last)) body[body.length - 1] = build.assign(this.member('value'), last, last);
    const constants = body
      .map(coreOf)
      .filter(
        (core) =>
          (core.type === 'Declaration' && core.kind === 'const') ||
          (core.type === 'FunctionDeclaration' && core.function.bound),
      )
      .flatMap((core) => namesBoundBy(core).map((each) => each.name));
    body.unshift(...[...this.lent].map(([each, kind]) => this.lend(each, kind, constants.includes(each))));
    this.context.reanalyse();
  }

  /** After the rewriters, which may have moved the statements into a function of their own. */
  close(): void {
    const { body } = this.context.program;
    forEachBlock(body, (block) => (block.body = block.body.filter((statement) => !this.globals.has(statement))));
    const parameters = [this.handle, ...COMMONJS_NAMES].map((each) => build.parameter(name(each)));
    const end: Expression = { type: 'Return', ...GENERATED, value: null, marker: null };
    body.body = [...this.globals, build.func(parameters, build.block([...body.body, end], body), false, GENERATED)];
  }

  private member(property: keyof InputHandle): Expression {
    return build.member(code(this.handle), property, GENERATED);
  }

  private lend(variable: string, kind: Binding['kind'], isConstant: boolean): Expression {
    const arrow = (parameters: string[], result: Expression): Expression =>
      build.func(parameters.map(name).map(build.parameter), build.block([result], GENERATED), false, GENERATED);
    const value = this.context.freshName('value');
    const set = isConstant ? code('null') : arrow([value], build.assign(name(variable), name(value), GENERATED));
    const args = [build.string(variable, GENERATED), arrow([], name(variable)), ...(kind === 'import' ? [] : [set])];
    return build.call(this.member('lend'), args, GENERATED);
  }

  private hasValue(statement: Expression): boolean {
    if (statement.type === 'Embedded') return isExpression(statement.code);
    if (statement.type !== 'Chain' || statement.head.type !== 'Identifier') return !WITHOUT_VALUE.has(statement.type);
    const { head, links } = statement;
    return !(links[0].type === 'Call' && DIRECTIVES.includes(head.name) && this.context.facts.uses(head.name));
  }
}

/** One would make the function a generator, and so none of the input would run. */
function refuseYields({ program, compilation }: RewriteContext): void {
  walk(program.body, (node) => {
    if (node.type === 'Yield' || (node.type === 'Return' && node.marker === 'yield'))
      compilation.reporter.report(misplaced("'yield' can stand only in a function"), node);
    return node.type !== 'Function';
  });
}

function isExpression(javaScript: string): boolean {
  try {
    new Script(`async () => (${javaScript}\n)`);
    return !/^\s*(?:async\s+function|function|class)\s+[\w$]/.test(javaScript);
  } catch {
    return false;
  }
}
