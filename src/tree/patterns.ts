import type { Expression, Identifier, Node } from './nodes.js';

/** Calls `bind` for each name that an assignment's target or a parameter binds, and `read` for its other parts. */
export function walkPattern(target: Node, bind: (name: Identifier) => void, read?: (part: Node) => void): void {
  const walk = (node: Node): void => {
    switch (node.type) {
      case 'Identifier':
        return bind(node);
      case 'Array':
        return node.elements.forEach(walk);
      case 'Object':
        return node.properties.forEach(walk);
      case 'Spread':
        return walk(node.value);
      case 'Property':
        read?.(node.key);
        return walk(node.value);
      case 'Assign':
        walk(node.target);
        return read?.(node.value);
      case 'Shorthand':
        walk(node.value);
        return node.fallback ? read?.(node.fallback) : undefined;
      case 'Extract':
        if (node.source) walk(node.source);
        return walk(node.list);
      case 'ExtractList':
        return node.items.forEach(walk);
      case 'ExtractItem':
        if (node.nested ?? node.target) walk((node.nested ?? node.target) as Node);
        return node.fallback ? read?.(node.fallback) : undefined;
      default:
        return read?.(node);
    }
  };
  walk(target);
}

/** The names that an assignment, a class, a function declaration or a declaration binds. */
export function namesBoundBy(statement: Expression): Identifier[] {
  const names: Identifier[] = [];
  if (statement.type === 'Assign' || statement.type === 'Declaration') {
    walkPattern(statement.target, (name) => names.push(name));
  } else if (statement.type === 'Class' || statement.type === 'FunctionDeclaration') {
    if (statement.name?.type === 'Identifier') names.push(statement.name);
  }
  return names;
}
