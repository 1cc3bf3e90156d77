// What a piece of JavaScript declares, imports and exports, from acorn's parse of it.
import type * as Acorn from 'acorn';
import { loadPackage } from '../source/load-package.js';
import type { Embedded } from '../tree/nodes.js';

export interface Outline {
  /** The names that it declares at its top level, or with `var` outside its functions. */
  declared: string[];
  exported: string[];
  /** The specifiers of its `import` statements and of its exports from other modules. */
  imported: string[];
  hasModuleSyntax: boolean;
  /** Whether it awaits outside its functions. */
  awaits: boolean;
  /** Whether it names `module.exports`. */
  usesModuleExports: boolean;
}

const OPTIONS: Acorn.Options = {
  ecmaVersion: 'latest',
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

export function parseJavaScript(text: string): Acorn.Program {
  // acorn does not know the older keyword for import attributes, which Node 20 accepts.
  const current = text.replace(/(?<=['"]) assert \{/g, ' with   {');
  return loadPackage<typeof Acorn>('acorn').parse(current, OPTIONS);
}

export function childrenOf(node: Acorn.AnyNode): Acorn.AnyNode[] {
  const children: Acorn.AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    for (const child of Array.isArray(value) ? (value as unknown[]) : [value])
      if (typeof (child as Acorn.Node | null)?.type === 'string') children.push(child as Acorn.AnyNode);
  }
  return children;
}

/** The outline is empty if the text is no list of statements. */
export function outlineOf(text: string): Outline {
  const outline: Outline = {
    declared: [],
    exported: [],
    imported: [],
    hasModuleSyntax: false,
    awaits: false,
    usesModuleExports: false,
  };
  try {
    for (const statement of parseJavaScript(text).body) {
      readStatement(statement, outline);
      readInside(statement, outline, true);
    }
  } catch {
    // An expression, a class's member or a mistake, none of which declares anything.
  }
  return outline;
}

const outlines = new WeakMap<Embedded, Outline>();

export function outlineOfBackticks(node: Embedded): Outline {
  const outline = outlines.get(node) ?? outlineOf(node.code);
  outlines.set(node, outline);
  return outline;
}

const nameOf = (node: Acorn.Identifier | Acorn.Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

function readStatement(node: Acorn.AnyNode, outline: Outline): void {
  const { declared, exported, imported } = outline;
  switch (node.type) {
    case 'ImportDeclaration':
      declared.push(...node.specifiers.map(({ local }) => local.name));
      break;
    case 'ExportNamedDeclaration':
      exported.push(...node.specifiers.map((item) => nameOf(item.exported)), ...namesIn(node.declaration));
      declared.push(...namesIn(node.declaration));
      break;
    case 'ExportDefaultDeclaration':
      exported.push('default');
      if (node.declaration.type.endsWith('Declaration')) declared.push(...namesIn(node.declaration));
      break;
    case 'ExportAllDeclaration':
      exported.push(node.exported ? nameOf(node.exported) : '*');
      break;
    default:
      return void declared.push(...namesIn(node));
  }
  outline.hasModuleSyntax = true;
  if ('source' in node && node.source) imported.push(nameOf(node.source));
}

/** The names that a declaration or a pattern binds. */
export function namesIn(node: Acorn.AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((item) => namesIn(item.type === 'Property' ? item.value : item));
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    default:
      return [];
  }
}

function readInside(node: Acorn.AnyNode, outline: Outline, isTopLevel: boolean): void {
  if (node.type === 'MemberExpression') {
    // Bundlers wrap it, as in lodash's `freeModule.exports`.
    const isModule = node.object.type === 'Identifier' && node.object.name.toLowerCase().endsWith('module');
    outline.usesModuleExports ||= isModule && node.property.type === 'Identifier' && node.property.name === 'exports';
  } else if (isTopLevel) {
    outline.awaits ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    if (node.type === 'VariableDeclaration' && node.kind === 'var') outline.declared.push(...namesIn(node));
  }
  const staysOnTop = isTopLevel && !('params' in node);
  for (const child of childrenOf(node)) readInside(child, outline, staysOnTop);
}
