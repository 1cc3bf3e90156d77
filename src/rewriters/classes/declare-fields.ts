// TypeScript wants a class to declare its fields. Here that changes nothing that the program does.
import { assign, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { findNode, keyOf, mentions, walk } from '../../tree/queries.js';
import { typeScript, word } from '../../tree/typescript.js';
import type { RewriteContext } from '../context.js';
import { assignFieldParameters, isInstanceField, replaceMembers } from '../opt-ins/fields.js';
import { self } from '../opt-ins/nodes.js';
import { constructorOf, fieldParametersOf, runAfterSuper } from './constructors.js';
import { asField, impliedFields, isMethod, membersIn, modifiersBefore, passModifiers, typeOfField } from './members.js';

export function declareFields({ program, compilation }: RewriteContext): boolean {
  if (!compilation.options.keepsTypes || compilation.options.coffee === 1 || !program.features.has('Class'))
    return false;
  walk(program.body, (node) => void (node.type === 'Class' && declareIn(node)));
  return true;
}

function declareIn(node: Tree.ClassLiteral): void {
  const members = membersIn(node);
  const implied = impliedFields(node);
  for (const item of members) if (isMethod(item)) passModifiers(item);
  for (const each of node.body.body)
    if (each.type === 'TypeScript' && each.declares?.kind === 'field') declareOnly(each);

  const isDecorated = node.decorators !== undefined || members.some(({ decorators }) => decorators);
  const hasComputedField = members.some((item) => item.field && keyOf(item) === undefined);
  const hasStatements =
    hasComputedField ||
    members.some((item) => !isMethod(item) && !item.field) ||
    node.body.body.some((each) => each.type !== 'TypeScript' && !(each.type === 'Object' && each.implicit));
  // JavaScript would set the fields first, where the dialect binds the methods and takes the parameters first.
  const hasEarlierSteps =
    hasComputedField ||
    implied.some(({ isParameter, inConstructor }) => isParameter && inConstructor) ||
    members.some((item) => isMethod(item) && (item.value.bound || takesFields(item)));
  const fields = members.filter(isInstanceField);
  const isMoved = !isDecorated && hasEarlierSteps && moveToConstructor(node, fields);

  replaceMembers(node, (item) => {
    if (isMethod(item) || keyOf(item) === undefined || keyOf(item) === 'constructor') return null;
    if (item.field && !isDecorated && !(item.static ? hasStatements : hasEarlierSteps))
      return [asField(item, item.value)];
    const declared = asField(item, null, true);
    const rest: Tree.ObjectLiteral = {
      type: 'Object',
      start: item.start,
      end: item.end,
      properties: [item],
      implicit: true,
    };
    return isMoved && fields.includes(item) ? [declared] : [declared, rest];
  });

  // A subclass may be assigning to a field of its parent's.
  const own = implied.filter(({ isParameter, annotation }) => isParameter || annotation || !node.parent);
  node.body.body.unshift(
    ...own.map((field) => {
      const { name, annotation } = field;
      const type = typeOfField(field) ?? ['any'];
      return typeScript(
        'statement',
        [modifiersBefore(annotation, false, true), word(name.name), ': ', ...type, ';'],
        name,
      );
    }),
  );
}

const takesFields = (item: Tree.Property & { value: Tree.FunctionLiteral }): boolean =>
  keyOf(item) === 'constructor' && fieldParametersOf(item.value).size > 0;

/** Without `declare`, a field that has no value would be set to undefined. */
function declareOnly({ texts: [text] }: Tree.TypeScript): void {
  if (text.some((each) => each.text === 'override')) return;
  const colon = text.findIndex((each) => each.text === ':');
  if (text[colon - 1]?.text === '!') text.splice(colon - 1, 1);
  text.unshift(...word('declare '));
}

/** False if the constructor has a name that a field's value needs, or takes a field as a parameter. */
function moveToConstructor(node: Tree.ClassLiteral, fields: Tree.Property[]): boolean {
  if (fields.length === 0 || fields.some(({ key }) => key.type !== 'PropertyName')) return false;
  const constructor = constructorOf(node);
  if (!constructor || (node.parent && !findNode(constructor.body, ({ type }) => type === 'Super'))) return false;
  const taken = fieldParametersOf(constructor);
  const isShared = (part: Tree.Node): boolean => part.type === 'Identifier' && mentions(constructor, part.name);
  if (fields.some((item) => taken.has(keyOf(item) ?? '') || findNode(item.value, isShared))) return false;
  // Each goes straight after `super`, ahead of the one before.
  for (const item of fields.toReversed())
    runAfterSuper(constructor.body, () => assign(member(self(item), keyOf(item) ?? '', item.key), item.value, item));
  membersIn(node).forEach(assignFieldParameters);
  return true;
}
