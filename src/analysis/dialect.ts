// Whether a file uses the dialect, found as cheaply as can be, since most files do not.
import { CORE_FUNCTIONS } from '../project/std-table.js';
import { Kind, type Token } from '../tokenizer/token.js';
import type { Expression, Program } from '../tree/nodes.js';
import { argumentsOf, hasOptions, membersOf } from '../tree/queries.js';
import { Facts } from './facts.js';

export const COMMONJS_NAMES = ['require', 'module', 'exports', '__filename', '__dirname'];

/** The free names that make a file one of the dialect. */
export const DIALECT_NAMES: ReadonlySet<string> = new Set([
  ...CORE_FUNCTIONS.keys(),
  ...'imp inc pub using __using__ namespace Usage std imports packageName appPackage'.split(' '),
]);

/** What the dialect adds to `module`. */
export const MODULE_PROPERTIES = ['main', 'filepath', 'options'];

/** All the names that matter in a file of plain CoffeeScript. */
export const WATCHED = [...DIALECT_NAMES, ...COMMONJS_NAMES, 'app', 'rew'];

export const hasExportSyntax = ({ features }: Program): boolean =>
  features.has('ExportDeclaration') || features.has('ExportDefault') || features.has('ExportList');

export const hasModuleSyntax = (program: Program): boolean =>
  program.features.has('Import') || hasExportSyntax(program);

/** Whether an `import` or an `export` may stand in a function or a class. A macro or an edition can move it there. */
export const mayNestModuleSyntax = ({ program: { features }, edition }: Facts): boolean =>
  features.has('NestedModuleSyntax') || features.has('Annotated') || edition !== undefined;

export function usesDialectNames(facts: Facts): boolean {
  return (
    facts.freeWatchedNames.some((name) => DIALECT_NAMES.has(name)) ||
    facts.usesOf('exports').some(argumentsOf) ||
    facts.usesOf('module').some((chain) => MODULE_PROPERTIES.includes(membersOf(chain)[0])) ||
    facts.usesOf('rew').some((chain) => membersOf(chain)[0] === 'prototype') ||
    (facts.uses('app') && facts.app !== undefined)
  );
}

export const DIALECT_NODES = ['FunctionDeclaration', 'Declaration', 'Annotated', 'Package', 'Pipe'] as const;

/** These leave no node of their own in the tree. */
export const isDialectToken = ({ kind, text }: Token): boolean =>
  (kind === Kind.Coalesce && text === '??') ||
  (kind === Kind.Compare && text.length === 3) ||
  (kind === Kind.Reserved && text === 'function');

/** One that has options, or that has no keyword of its own because it is in a multi-import list. */
const isDialectImport = (node: Expression): boolean =>
  node.type === 'Import' && (node.start === node.source.start || hasOptions(node));

export function hasDialectSyntax({ program, compilation }: Facts): boolean {
  const { features, optIns, tokens, body } = program;
  return (
    !!optIns?.size ||
    !!program.isLiberal ||
    DIALECT_NODES.some((kind) => features.has(kind)) ||
    (features.has('Import') && body.body.some(isDialectImport)) ||
    compilation.hasDirectives ||
    tokens.some(isDialectToken)
  );
}
