// What a class says of its fields, for output that keeps the types.
import type * as Tree from '../../tree/nodes.js';
import { keyOf, walk } from '../../tree/queries.js';
import { typeScript, word, type Part } from '../../tree/typescript.js';
import { memberListsOf } from './constructors.js';

/** A property that the class's code assigns to, or takes as a parameter. */
export interface Field {
  name: Tree.Identifier | Tree.Member;
  annotation?: Tree.Annotation;
  /** What it is first given: a value, or a parameter's default. */
  value: Tree.Expression | null;
  isParameter: boolean;
  inConstructor: boolean;
}

export const isMethod = (node: Tree.Property): node is Tree.Property & { value: Tree.FunctionLiteral } =>
  node.value.type === 'Function' && !node.field;

export const membersIn = (node: Tree.ClassLiteral): Tree.Property[] =>
  memberListsOf(node).flatMap(({ properties }) => properties as Tree.Property[]);

export const thisMemberIn = (node: Tree.Node): Tree.Member | undefined =>
  node.type === 'Chain' && node.head.type === 'This' && node.links.length === 1 && node.links[0].type === 'Member'
    ? node.links[0]
    : undefined;

/** The names of the instance's members that the body declares. */
export function declaredNames(node: Tree.ClassLiteral): Set<string> {
  const names = membersIn(node).map((item) => (item.static ? undefined : keyOf(item)?.replace(/^[gs]et /, '')));
  for (const each of node.body.body)
    if (each.type === 'TypeScript' && each.declares && !each.declares.isStatic) names.push(each.declares.name);
  return new Set(names.filter((name) => name !== undefined));
}

/** The fields that the body does not declare, the constructor's first. */
export function impliedFields(node: Tree.ClassLiteral): Field[] {
  const known = declaredNames(node);
  const fields: Field[] = [];
  const isConstructor = (item: Tree.Property): boolean => keyOf(item) === 'constructor';
  const methods = membersIn(node).filter((item) => !item.static);
  for (const method of [...methods.filter(isConstructor), ...methods.filter((item) => !isConstructor(item))]) {
    if (!isMethod(method)) continue;
    const add = (name: Field['name'] | undefined, field: Omit<Field, 'name' | 'inConstructor'>): void => {
      if (!name || known.has(name.name)) return;
      known.add(name.name);
      fields.push({ name, ...field, inConstructor: isConstructor(method) });
    };
    for (const { target, field, annotation, fallback } of method.value.parameters) {
      const name = field && target.type === 'Identifier' ? target : thisMemberIn(target);
      if (name) add(name, { annotation, value: fallback, isParameter: true });
      else walk(target, (part) => add(thisMemberIn(part), { value: null, isParameter: true }));
    }
    walk(method.value.body, (part) => {
      if (part.type === 'Assign') {
        const { target, value } = part;
        const { annotation } = target as Tree.Binder;
        const own = thisMemberIn(target);
        if (own) add(own, { annotation, value, isParameter: false });
        else if (target.type !== 'Chain')
          walk(target, (each) => add(thisMemberIn(each), { value: null, isParameter: false }));
      }
      return part.type !== 'Class' && (part.type !== 'Function' || part.bound);
    });
  }
  return fields;
}

/** The type that a field has from its annotation. */
export function typeOfField({ annotation, value }: Field): Part[] | undefined {
  if (!annotation?.type) return undefined;
  return annotation.mark?.[0].text === '?' && !value ? ['(', annotation.type, ') | undefined'] : [annotation.type];
}

export function modifiersBefore(
  annotation: Tree.Annotation | undefined,
  isStatic: boolean,
  isDeclared = false,
): string {
  const has = (modifier: string): boolean => annotation?.modifiers.includes(modifier) === true;
  const words = [
    ...['public', 'protected', 'private'].filter(has),
    isDeclared && 'declare',
    isStatic && 'static',
    has('override') && !isDeclared && 'override',
    has('readonly') && 'readonly',
  ];
  return words.map((each) => (each ? `${each} ` : '')).join('');
}

export const keyParts = (key: Tree.Key): Part[] =>
  key.type === 'PropertyName'
    ? [word(key.name, key.start)]
    : key.type === 'Number' || (key.type === 'String' && !key.heredoc)
      ? [key]
      : ['[', key.type === 'ComputedKey' ? key.value : key, ']'];

/** A property as TypeScript's field, with its value or as a mere declaration. */
export function asField(node: Tree.Property, value: Tree.Expression | null, isDeclared = false): Tree.TypeScript {
  const { annotation, key } = node;
  const mark = isDeclared && annotation?.mark?.[0].text === '!' ? undefined : annotation?.mark;
  const type = annotation?.type ?? (isDeclared ? 'any' : undefined);
  const name = [modifiersBefore(annotation, node.static, isDeclared), ...keyParts(key), mark];
  const field = typeScript('statement', [...name, type && ': ', type, value && ' = ', value, ';'], node);
  return { ...field, declares: { name: keyOf(node) ?? '', kind: 'other', isStatic: node.static } };
}

/** Hands a method's modifiers to its function, which is all that the back end sees of it. */
export function passModifiers({ annotation, value }: Tree.Property & { value: Tree.FunctionLiteral }): void {
  if (annotation) value.signature = { ...value.signature, modifiers: annotation.modifiers, mark: annotation.mark };
}
