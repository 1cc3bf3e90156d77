// The parameter `@name` is received in a variable, and copied to `this` in the body.
import { assign, identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { KeyedShorthand } from '../common/targets.js';
import { withRestLast } from './objects.js';
import type { Emitter } from './emitter.js';
import { isThisMember } from '../common/shapes.js';
import { asVariable } from './temporaries.js';

/** Classic code avoids every name in the file, and modern code only those in the function. */
export function fieldVariable({ scope, isModern }: Emitter, field: string): string {
  const name = isModern && asVariable(field) !== field ? `${field}Value` : asVariable(field);
  return isModern && /^[_a-z]/.test(name) && scope.locals?.mentions(name) === false ? name : scope.freeName(name);
}

export class FieldParameters {
  /** `this.name = name`, for each in order. */
  readonly assignments: Tree.Assign[] = [];

  constructor(private readonly emitter: Emitter) {}

  /** The parameter with a variable in place of each `@name`. */
  rename(parameter: Tree.Parameter): Tree.Parameter {
    const { target } = parameter;
    return target.type === 'Identifier'
      ? parameter
      : { ...parameter, target: this.inTarget(target, target.type === 'Object') };
  }

  private inTarget(node: Tree.Expression, inObject: boolean): Tree.Expression {
    if (isThisMember(node)) return this.variableFor(node);
    switch (node.type) {
      case 'Array':
        return { ...node, elements: node.elements.map((item) => this.inTarget(item, inObject)) };
      case 'Object':
        return { ...node, properties: withRestLast(node.properties.map((item) => this.inProperty(item, inObject))) };
      case 'Assign':
        return { ...node, target: this.inTarget(node.target, inObject) };
      case 'Spread':
        return isThisMember(node.value) ? { ...node, value: this.variableFor(node.value) } : node;
      default:
        return node;
    }
  }

  private inProperty(node: Property, inObject: boolean): Property {
    if (node.type === 'Spread') return this.inTarget(node, inObject) as Tree.Spread;
    if (node.type === 'Property') return { ...node, value: this.inTarget(node.value, inObject) };
    if (!isThisMember(node.value)) return node;
    const [member] = node.value.links;
    const value = this.variableFor(node.value);
    // As in CoffeeScript 2.7, one with a default has a key only if the parameter itself is an object.
    if (node.fallback)
      return inObject ? ({ ...node, value, key: asVariable(member.name) } as KeyedShorthand) : { ...node, value };
    if (value.name === member.name) return { ...node, value };
    const key: Tree.PropertyName = { type: 'PropertyName', start: member.start, end: member.end, name: member.name };
    return { type: 'Property', start: node.start, end: node.end, key, static: false, value };
  }

  private variableFor(field: Tree.Chain & { links: [Tree.Member] }): Tree.Identifier {
    const variable = identifier(fieldVariable(this.emitter, field.links[0].name), field);
    this.assignments.push(assign(field, variable, field));
    return variable;
  }
}

type Property = Tree.ObjectLiteral['properties'][number];
