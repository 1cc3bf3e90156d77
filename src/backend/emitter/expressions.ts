import { assign } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { reportNotAtTop } from '../common/checks.js';
import { regexCode, stringCode } from '../common/literals.js';
import { writeArray } from './arrays.js';
import { writeAssign } from './assignments.js';
import { writeSequence } from './blocks.js';
import { writeChain } from './chains.js';
import { writeClass } from './classes.js';
import { writeConditional } from './conditionals.js';
import { DROPPED } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExistence } from './existence.js';
import { needsStatement } from './flow.js';
import { writeFunction } from './functions.js';
import { writeElement } from './jsx.js';
import { numberCode, writeConstant, writeTemplate } from './literals.js';
import { writeObject } from './objects.js';
import { writeBinary } from './operators.js';
import { writeParens } from './parens.js';
import { writeTarget } from './patterns.js';
import { Place } from './precedence.js';
import { writeRange } from './ranges.js';
import { isPattern } from '../common/shapes.js';
import { writeControl } from './statements.js';
import { checkInFunction, writeYield } from './suspensions.js';
import { writeTypeScript } from './typescript.js';
import { writeUnary, writeUpdate } from './unary.js';
import { isSameAsTemplate, oldNumberCode, oldStringCode, writeOldObject, writeSum } from './version-one/literals.js';
import { concatenated, isSpread } from './version-one/splats.js';
import { withoutReturn, writeWrapped } from './wrappers.js';

/** Writes code whose value is used. */
export function writeExpression(emitter: Emitter, node: Tree.Expression, place: Place): void {
  const { out } = emitter;
  switch (node.type) {
    case 'Identifier':
      return out.write(node.name, node.start);
    case 'Chain':
      return writeChain(emitter, node, place);
    case 'String':
      if (emitter.isVersionOne) return out.write(oldStringCode(node), node.start);
      return node.heredoc ? out.literal(stringCode(node), node.start) : out.write(stringCode(node), node.start);
    case 'Number':
      return out.write(emitter.isVersionOne ? oldNumberCode(node) : numberCode(node), node.start);
    case 'Assign':
      return writeAssign(emitter, node, place);
    case 'Binary':
      return writeBinary(emitter, node, place);
    case 'This':
      return out.write(emitter.frame.self, node.start);
    case 'Function':
      return writeFunction(emitter, node, place);
    case 'Constant':
      return emitter.isModern ? out.write(node.value, node.start) : writeConstant(out, node, place);
    case 'Unary':
      return writeUnary(emitter, node, place);
    case 'Parens':
      return writeParens(emitter, node, place);
    case 'Object':
      return emitter.isVersionOne ? writeOldObject(emitter, node) : writeObject(emitter, node, false);
    case 'Array':
      if (emitter.spreadsByIndex && node.elements.some(isSpread))
        return writeExpression(emitter, concatenated(emitter, node.elements, node), place);
      return writeArray(emitter, node, false);
    default:
      return writeRarer(emitter, node, place);
  }
}

function writeRarer(emitter: Emitter, node: Tree.Expression, place: Place): void {
  const { out } = emitter;
  if (needsStatement(node) || (node.type === 'If' && place === Place.Statement))
    return writeStatementAt(emitter, node, place);
  switch (node.type) {
    case 'Template':
      if (emitter.isVersionOne && !isSameAsTemplate(emitter, node)) return writeSum(emitter, node, place);
      return writeTemplate(emitter, node.texts, node.values, node);
    case 'Block':
      return node.isWrapped ? writeWrapped(emitter, node) : writeSequence(emitter, node, place);
    case 'If':
      return writeConditional(emitter, node, place);
    case 'Existence':
      return writeExistence(emitter, node, false, place);
    case 'Update':
      return writeUpdate(emitter, node, place);
    case 'Regex':
      return out.write(regexCode(node), node.start);
    case 'Embedded':
      return out.literal(node.code, node.start);
    case 'Meta':
      if (node.name === 'new.target') checkInFunction(emitter, node.name, node);
      return out.write(node.name, node.start);
    case 'Range':
      return writeRange(emitter, node);
    case 'Yield':
      return writeYield(emitter, node, place);
    case 'Class':
      return writeClass(emitter, node, place);
    case 'JsxElement':
      return writeElement(emitter, node);
    case 'Spread':
      out.write('...', node.start);
      if ('isTarget' in node && isPattern(node.value)) return writeTarget(emitter, node.value);
      return writeExpression(emitter, node.value, Place.Operand);
    case 'Expansion':
      return emitter.refuse("a lone '...' can stand only in a pattern or among parameters", node);
    case 'TypeScript':
      return writeTypeScript(emitter, node, place);
    case 'Hole':
      return;
    case 'Declaration':
      return node.value ? writeAssign(emitter, assign(node.target, node.value, node), place) : undefined;
    default:
      return reportNotAtTop(emitter.job, node);
  }
}

/** A statement where an expression was expected. One that ends up on its own, as `a ? b` can, needs no wrapper. */
function writeStatementAt(emitter: Emitter, node: Tree.Expression, place: Place): void {
  if (place !== Place.Statement) {
    const value = withoutReturn(node);
    return value === node ? writeWrapped(emitter, node) : writeExpression(emitter, value, place);
  }
  emitter.out.write(emitter.out.lineBreak.slice(1));
  writeControl(emitter, node, DROPPED);
}
