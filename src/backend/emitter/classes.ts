// A class with only methods is JavaScript's own. One with anything else in its body is made inside a wrapper, which
// then runs the rest.
import type * as Tree from '../../tree/nodes.js';
import { checkClass, checkReturn } from '../common/checks.js';
import { isTightParent } from '../common/classes.js';
import { declaredBy } from '../common/declarations.js';
import { suspends } from '../common/wrappers.js';
import type { Piece } from '../print/writer.js';
import { declareTargets, writeStore } from './assignments.js';
import { insertVariables } from './blocks.js';
import { isMember, partsOf, Properties, type Member, type MethodMember } from './class-members.js';
import { DROPPED } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { exitOf } from './flow.js';
import { Frame } from './frame.js';
import { keywordsOf } from './functions.js';
import { defaultConstructor, writeMember, type Owner } from './methods.js';
import { writeEnclosed } from './parens.js';
import { close, Form, open, openIf, Place } from './precedence.js';
import { soakAsIf } from './soaks.js';
import { writeStatement } from './statements.js';
import { asVariable, generated } from './temporaries.js';
import { writeText, writeTypeScript } from './typescript.js';
import { writeFunctionClass } from './version-one/classes.js';
import { resume, Uses } from './wrappers.js';

type Part = Member | Tree.Expression;

export function writeClass(emitter: Emitter, node: Tree.ClassLiteral, place: Place): void {
  const { out, scope } = emitter;
  if (!('isGuarded' in node)) checkClass(emitter.job, node);
  const guarded = soakAsIf(emitter, node);
  if (guarded) return writeExpression(emitter, guarded, place);
  const { parent } = node;
  const name = nameOf(node.name);
  if (emitter.isVersionOne)
    return writeAssigned(emitter, node.isUnassigned ? null : node.name, place, () =>
      writeFunctionClass(emitter, node, name ?? '_Class'),
    );
  const parts = partsOf(node, name);
  const bound = parts.filter(isBoundMethod);
  const owner: Owner = { name, hasParent: parent !== null, bound, reference: null, outerSelf: emitter.frame.self };

  let target = node.name;
  if (bound.length > 0 && parent && emitter.job.style !== 'loose') {
    target ??= generated(scope.temporary('_class'));
    owner.reference = generated(target.type === 'Identifier' ? target.name : scope.temporary('ref'));
  }
  // In `class a.B extends B`, the class's own name would hide its parent.
  const hidesParent =
    parent?.type === 'This' ? emitter.frame.self === name : parent?.type === 'Identifier' && parent.name === name;
  const writeValue = (within: Place): void => {
    const isWrapped = hidesParent || !parts.every(isMember);
    const isOpen = openIf(
      out,
      isWrapped ? within >= Place.Operand : name === null && (place === Place.Statement || emitter.startsStatement),
    );
    if (isWrapped) writeInWrapper(emitter, node, parts, owner, hidesParent);
    else
      writeBraces(emitter, node, parts as Member[], owner, parent, null, (member) =>
        writeMember(emitter, member, owner),
      );
    close(out, isOpen);
  };
  writeAssigned(emitter, node.isUnassigned ? null : target, place, writeValue, owner.reference);
}

export function needsWrapper(node: Tree.ClassLiteral): boolean {
  const name = nameOf(node.name);
  return (node.parent?.type === 'Identifier' && node.parent.name === name) || !partsOf(node, name).every(isMember);
}

/** Writes the class after its name, and after the variable that keeps a name which is no variable itself. */
function writeAssigned(
  emitter: Emitter,
  target: Tree.Expression | null,
  place: Place,
  writeValue: (within: Place) => void,
  reference: Tree.Expression | null = null,
): void {
  const { out } = emitter;
  if (!target) return writeValue(place);
  declareTargets(emitter, target, true);
  const isOpen = open(out, Form.Assignment, place);
  if (reference && target.type !== 'Identifier') {
    writeExpression(emitter, reference, Place.Item);
    out.write(' = ');
  }
  writeStore(emitter, target, { operator: '=', start: target.start }, () => writeValue(Place.Item));
  close(out, isOpen);
}

const isBoundMethod = (part: Part): part is MethodMember =>
  part.type === 'Method' && part.func.bound && !part.isStatic && !part.isConstructor;

/** The name that the class has in JavaScript. */
function nameOf(target: Tree.Expression | null): string | null {
  const last = target?.type === 'Chain' ? target.links[target.links.length - 1] : target;
  return last?.type === 'Identifier' || last?.type === 'Member' ? asVariable(last.name) : null;
}

function writeBraces(
  emitter: Emitter,
  node: Tree.ClassLiteral,
  members: Member[],
  owner: Owner,
  parent: Tree.Expression | null,
  external: Tree.Identifier | null,
  write: (member: Member) => void,
): void {
  const { out } = emitter;
  const heading = emitter.job.keepsTypes ? node.heading : undefined;
  for (const decorator of heading?.decorators ?? []) writeTypeScript(emitter, decorator, Place.Item);
  // Only a declaration can be abstract.
  if (heading?.isAbstract && node.isUnassigned) out.write('abstract ');
  const opening = owner.name ? `class ${owner.name}` : 'class';
  if (heading?.typeParameters) {
    out.write(opening, node.start);
    writeText(emitter, heading.typeParameters);
    out.write(' ');
  } else out.write(`${opening} `, node.start);
  out.depth++;
  if (parent) {
    out.write('extends ', node.start);
    if (isTightParent(parent)) writeExpression(emitter, parent, Place.Item);
    else writeEnclosed(emitter, parent);
    writeText(emitter, heading?.parentArguments);
    out.write(' ');
  }
  if (heading?.implemented) {
    writeText(emitter, heading.implemented);
    out.write(' ');
  }
  out.write('{');
  const hasConstructor = members.some((member) => member.type === 'Method' && member.isConstructor);
  const addsConstructor = !hasConstructor && (external !== null || owner.bound.length > 0);
  if (addsConstructor) {
    writeMember(emitter, defaultConstructor(owner.hasParent, external), owner);
    out.blankLine();
  }
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    write(member);
    const next = members[index + 1] as Member | undefined;
    if (!emitter.isModern || (next && !(member.type === 'TypeScript' && next.type === 'TypeScript'))) out.blankLine();
  }
  out.depth--;
  if (addsConstructor || members.length > 0) out.line();
  out.write('}');
}

function writeInWrapper(
  emitter: Emitter,
  node: Tree.ClassLiteral,
  all: Part[],
  owner: Owner,
  hidesParent: boolean,
): void {
  const { out, scope: outerScope, frame: outer } = emitter;
  const statements = all.filter((part): part is Tree.Expression => !isMember(part));
  if (!checkStatements(emitter, statements)) return;
  const { parent } = node;
  const isPassed = parent && (hidesParent || suspends(parent) || new Uses(parent).ownFunction);
  const passed = isPassed && out.aside(() => writeExpression(emitter, parent, Place.Item));

  const scope = (emitter.scope = outerScope.child(false));
  const frame = (emitter.frame = new Frame(false, outer.isArrow ? 'this' : outer.self, outer.method));
  const name = owner.name ?? scope.temporary('_Class');
  emitter.enter(node.locals);
  const properties = new Properties(emitter);
  const parts = properties.inStatements(all);
  const parameter = passed ? scope.freeName('superClass') : '';
  if (passed) scope.own(parameter, 'parameter');
  if (properties.external) properties.external.name = scope.freeName('ctor');
  const declared = declaredBy(statements);
  if (declared) scope.openBlock(declared);

  const opening = out.reserve('', node.start);
  out.depth++;
  let index = 0;
  for (; index < parts.length && parts[index].type === 'String'; index++)
    writeStatement(emitter, parts[index] as Tree.Expression, DROPPED);
  const prologueEnd = out.last;

  // A method stands in the braces, but it sees the variables of the statements above it, so it is written in its turn.
  const slots: Piece[] = [];
  const inner = { ...owner, outerSelf: frame.self };
  out.line();
  if (owner.name === null) out.write(`${name} = `);
  writeBraces(
    emitter,
    node,
    parts.filter(isMember),
    inner,
    passed ? generated(parameter) : parent,
    properties.external,
    () => slots.push(out.reserve()),
  );
  out.write(';');
  frame.self = name;
  for (let slot = 0; index < parts.length; index++) {
    const part = parts[index];
    if (isMember(part)) {
      frame.self = inner.outerSelf;
      out.depth++;
      out.insert(
        slots[slot++],
        out.aside(() => writeMember(emitter, part, inner)),
      );
      out.depth--;
      frame.self = name;
    } else {
      out.blankLine();
      writeStatement(emitter, part, DROPPED);
    }
  }
  out.blankLine();
  endWrapperBody(emitter, name, prologueEnd);
  emitter.scope = outerScope;
  emitter.frame = outer;

  opening.text = `(${keywordsOf(frame, 'function')}(${parameter}) {`;
  out.write(`}).call(${outer.receiver}`, node.start);
  if (passed) {
    out.write(', ');
    out.append(passed);
  }
  out.write(')');
  resume(emitter, opening, frame);
}

/** Returns the class from its wrapper, whose variables are all known by now. */
export function endWrapperBody(emitter: Emitter, name: string, prologueEnd: Piece): void {
  const { out } = emitter;
  out.line();
  out.write(`return ${name};`);
  out.blankLine();
  insertVariables(emitter, prologueEnd, true);
  out.depth--;
  out.line();
}

/** False if a statement of the body would need the function that the class stands in. */
export function checkStatements(emitter: Emitter, statements: Tree.Expression[]): boolean {
  const body: Tree.Block = { type: 'Block', start: 0, end: 0, body: statements };
  const exit = exitOf(body);
  if (exit?.type === 'Return' && checkReturn(emitter.job, exit, emitter.frame.isTopLevel))
    emitter.refuse("'return' cannot stand in a class's body", exit);
  const uses = new Uses(body);
  if (uses.arguments) emitter.refuse("'arguments' cannot stand in a class's body", uses.arguments);
  return !exit && !uses.arguments;
}
