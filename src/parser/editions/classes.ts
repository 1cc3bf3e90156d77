// In rew's editions, more of a class's body belongs to each instance than in CoffeeScript.
import type { Edition } from '../../source/edition.js';
import type * as Tree from '../../tree/nodes.js';

/** `name = value`, directly in a class. */
export const isFieldAssignment = (node: Tree.Node): node is Tree.Assign & { target: Tree.Identifier } =>
  node.type === 'Assign' && node.operator === '=' && node.target.type === 'Identifier';

export const isValueProperty = (node: Tree.Node): node is Tree.Property =>
  node.type === 'Property' && !node.static && node.value.type !== 'Function';

export function markFields({ body }: Tree.ClassLiteral, edition: Edition): void {
  body.body = body.body.map((statement) => {
    if (statement.type === 'Object' && statement.implicit && edition === 'node') {
      for (const item of statement.properties.filter(isValueProperty))
        if (item.key.type !== 'PropertyName' || item.key.name !== 'constructor') item.field = true;
    }
    if (!isFieldAssignment(statement)) return statement;
    const { start, end, target, value } = statement;
    const key: Tree.PropertyName = { ...target, type: 'PropertyName' };
    const field: Tree.Property = { type: 'Property', start, end, key, static: false, value, field: true };
    return { type: 'Object', start, end, properties: [field], implicit: true };
  });
}
