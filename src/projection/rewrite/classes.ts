// A class as a plain declaration with all its fields, since only that also names a type.
import {
  asField,
  impliedFields,
  isMethod,
  membersIn,
  modifiersBefore,
  passModifiers,
  thisMemberIn,
  typeOfField,
  type Field,
} from '../../rewriters/classes/members.js';
import { assignFieldParameters, replaceMembers } from '../../rewriters/opt-ins/fields.js';
import { array, property } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { findNode, keyOf, mentions, walk } from '../../tree/queries.js';
import { typeScript, word } from '../../tree/typescript.js';
import { unchecked, type View } from './view.js';

export function projectClasses(view: View): void {
  walk(view.program.body, (node) => {
    if (node.type === 'Block') node.body = node.body.flatMap(withStatementsOutside);
    else if (node.type === 'Class') declareMembers(node, view);
  });
}

function classIn(node: Tree.Expression | null): Tree.ClassLiteral | undefined {
  if (node?.type === 'ExportDeclaration') return classIn(node.declaration);
  if (node?.type === 'ExportDefault' || node?.type === 'Assign' || node?.type === 'Declaration')
    return classIn(node.value);
  return node?.type === 'Class' ? node : undefined;
}

const isMember = (node: Tree.Expression): boolean =>
  (node.type === 'Object' && node.implicit) || node.type === 'Embedded' || node.type === 'TypeScript';

const usesThis = (node: Tree.Node): boolean =>
  findNode(
    node,
    ({ type }) => type === 'This',
    (part) => part.type !== 'Function' || part.bound,
  ) !== undefined;

/** The variables of a class's body go beside the class, where its methods still see them. */
function withStatementsOutside(statement: Tree.Expression): Tree.Expression[] {
  const node = classIn(statement);
  if (!node) return [statement];
  const name = node.name?.type === 'Identifier' ? node.name.name : '';
  const moved = node.body.body.filter((each) => !isMember(each) && !usesThis(each));
  node.body.body = node.body.body.filter((each) => !moved.includes(each));
  const isLate = (each: Tree.Expression): boolean => mentions(each, name);
  return [...moved.filter((each) => !isLate(each)), statement, ...moved.filter(isLate)];
}

/** A value that only holds the place of a later one. */
const isBlank = (node: Tree.Expression | null): boolean =>
  node?.type === 'Constant'
    ? node.value === 'null' || node.value === 'undefined'
    : (node?.type === 'Array' && node.elements.length === 0) ||
      (node?.type === 'Object' && node.properties.length === 0);

function declareMembers(node: Tree.ClassLiteral, view: View): void {
  node.body.body = node.body.body.map(asMember);
  const members = membersIn(node);
  const implied = view.isTyped ? impliedFields(node) : [];
  // A decorator is taken to keep the type of what it decorates.
  const decorators = [node, ...members].flatMap((each) => each.decorators ?? []);
  for (const each of [node, ...members]) delete each.decorators;
  for (const item of members.filter(isMethod)) {
    passModifiers(item);
    assignFieldParameters(item);
    item.value.bound = false;
  }
  replaceMembers(node, (item) => {
    if (item.type !== 'Property' || isMethod(item)) return null;
    if (keyOf(item) === 'constructor') return [inStaticBlock(item.value)];
    const isOpen = view.isTyped && !item.annotation?.type && isBlank(item.value);
    const annotation = isOpen ? { modifiers: [], ...item.annotation, type: word('any') } : item.annotation;
    return [asField({ ...item, annotation }, item.value)];
  });
  if (decorators.length > 0) node.body.body.push(inStaticBlock(array(decorators, decorators[0])));
  node.body.body.unshift(...implied.flatMap((field) => declarationOf(field, node)));
}

const inStaticBlock = (node: Tree.Expression): Tree.TypeScript =>
  typeScript('statement', ['static { (', node, '); }'], node);

/** `@name = value` is a static member, and other code that uses the class stands in a static block. */
function asMember(node: Tree.Expression): Tree.Expression {
  if (isMember(node) || !usesThis(node)) return node;
  const name = node.type === 'Assign' && node.operator === '=' ? thisMemberIn(node.target) : undefined;
  if (!name || node.type !== 'Assign') return inStaticBlock(node);
  const properties = [{ ...property(name.name, node.value, name), static: true }];
  return { type: 'Object', start: node.start, end: node.end, properties, implicit: true };
}

function declarationOf(field: Field, { parent, heading }: Tree.ClassLiteral): Tree.Expression[] {
  const { name, annotation, value, inConstructor } = field;
  const declared = [modifiersBefore(annotation, false, true), word(name.name, name.start), ': '];
  const type = typeOfField(field);
  if (type) return [unchecked('statement', [...declared, ...type, ';'], name)];
  const isInferred = inConstructor && !isBlank(value);
  // It may be a field of the parent's.
  if (parent && !isInferred) {
    const owner = parent.type === 'Identifier' && !heading?.parentArguments ? parent.name : undefined;
    const inherited = `typeof ${owner}.prototype extends { ${name.name}: infer Inherited } ? Inherited : any;`;
    return owner ? [unchecked('statement', [...declared, inherited], name)] : [];
  }
  // TypeScript takes the type from the constructor.
  if (isInferred)
    return [unchecked('statement', [modifiersBefore(annotation, false), word(name.name, name.start), ';'], name)];
  return [unchecked('statement', [...declared, 'any;'], name)];
}
