// Puts the module together: the prelude, the exports, the imports and the program's own statements.
import { hasModuleSyntax } from '../../analysis/dialect.js';
import { array, assign, block, call, func, GENERATED, identifier, member, parens, unary } from '../../tree/builders.js';
import type { Expression } from '../../tree/nodes.js';
import { awaits } from '../../tree/queries.js';
import { code, conditional } from '../edits.js';
import { withEarlyReturns } from './early-return.js';
import type { ExportStatements } from './exporting/export-statements.js';
import type { Imports } from './loading/imports.js';
import { moduleCode } from './names/library.js';
import type { Unit } from './unit.js';

export interface Parts {
  imports: Imports;
  exports: ExportStatements;
  /** What runs when the body is over. */
  ending: Expression[];
  /** Whether the source was written as an ES module, which is strict. */
  isStrict: boolean;
  /** Whether CommonJS output should say that it stands for an ES module. */
  isMarked: boolean;
  /** Whether an ES module's `this` must be its `module.exports`. */
  bindsThis: boolean;
}

const self = (): Expression => ({ type: 'This', ...GENERATED });

export function assemble(unit: Unit, parts: Parts): void {
  const { body } = unit.program;
  const { imports, exports } = parts;
  const count = body.body.findIndex((statement) => statement.type !== 'String');
  const directives = count > 0 ? body.body.splice(0, count) : [];
  let statements: Expression[];
  if (unit.isEsm) {
    const own = parts.bindsThis ? [withThis(unit, body.body)] : body.body;
    const whole = unit.facts.returnsEarly ? withEarlyReturns(unit, parts.ending) : [...own, ...parts.ending];
    statements = [...exports.before, ...imports.loading, ...imports.loaded, ...whole];
  } else {
    if (parts.isStrict) directives.unshift(code('"use strict"'));
    statements = commonJsBody(unit, parts);
  }
  const hoisted = unit.hoisted.map((line) => code(line));
  body.body = [...directives, ...unit.prelude(), ...hoisted, ...statements, ...exports.after];
}

function withThis(unit: Unit, statements: Expression[]): Expression {
  const body = block([...statements, { type: 'Return', ...GENERATED, value: null, marker: null }], unit.program.body);
  const callee = member(parens([func([], body, false, GENERATED)], GENERATED), 'call', GENERATED);
  const run = call(callee, [code(`${moduleCode(unit)}.exports`)], GENERATED);
  return awaits(body) ? unary('await', run, GENERATED) : run;
}

/** CommonJS cannot wait, so a body that may have to is a function, which `runModule` tells importers about. */
function commonJsBody(unit: Unit, { imports, exports, ending, isMarked }: Parts): Expression[] {
  const { body } = unit.program;
  // A rewriter may have made a load await.
  const isAsync = unit.facts.awaits || (mayLoadLate(unit) && awaits(body));
  const marker = isMarked ? [code('Object.defineProperty(exports, "__esModule", { value: true })')] : [];
  const waiting = imports.waitedFor.length > 0 ? [waitFor(unit, imports.waitedFor, isAsync)] : [];
  const statements = [
    ...marker,
    ...exports.before,
    ...imports.loading,
    ...waiting,
    ...imports.loaded,
    ...body.body,
    ...ending,
  ];
  if (!isAsync && waiting.length === 0) return statements;
  statements.push({ type: 'Return', ...GENERATED, value: null, marker: null });
  const run = { ...func([], block(statements, body), false, GENERATED), async: isAsync };
  return [call(code(unit.helper('runModule')), [self(), run], GENERATED)];
}

const mayLoadLate = ({ facts }: Unit): boolean => facts.isDialect || hasModuleSyntax(facts.program);

function waitFor(unit: Unit, holders: string[], isAsync: boolean): Expression {
  const list = holders.join(', ');
  const ready = code(`${unit.helper('whenReady')}(${list})`);
  const value: Expression = isAsync
    ? unary('await', ready, GENERATED)
    : { type: 'Yield', ...GENERATED, value: ready, delegate: false };
  const targets = array(
    holders.map((holder) => identifier(holder, GENERATED)),
    GENERATED,
  );
  return conditional(
    [[code(`${unit.helper('isWaiting')}(${list})`), assign(targets, value, GENERATED)]],
    null,
    GENERATED,
  );
}
