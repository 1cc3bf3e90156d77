// The first look at a file, which finds out as cheaply as it can whether there is anything to do.
import { Kind, type Token } from '../../tokenizer/token.js';
import type { Expression, Program } from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { Scopes } from '../scopes.js';
import { CORE_FUNCTIONS } from '../std-table.js';
import { argumentsOf, hasOptions, membersOf } from './edits.js';
import { Unit } from './unit.js';

export const COMMONJS_NAMES = ['require', 'module', 'exports', '__filename', '__dirname'];

/** The free names that make a file one of the dialect. */
export const DIALECT_NAMES: ReadonlySet<string> = new Set([
  ...CORE_FUNCTIONS.keys(),
  ...'imp inc pub using __using__ namespace Usage std imports packageName appPackage'.split(' '),
]);

/** What the dialect adds to `module`. */
export const MODULE_PROPERTIES = ['main', 'filepath', 'options'];

const WATCHED = [...DIALECT_NAMES, ...COMMONJS_NAMES, 'app', 'rew'];

/** A file that has only the dialect's syntax, and no free names but these, has no use for a context. */
const EVERYDAY_GLOBALS = new Set([
  ...'Array BigInt Boolean Date Error Function JSON Map Math Number Object Promise Proxy RangeError Reflect'.split(' '),
  ...'RegExp Set String Symbol TypeError WeakMap WeakSet arguments console globalThis isNaN parseFloat'.split(' '),
  ...'parseInt process setTimeout'.split(' '),
  ...COMMONJS_NAMES,
]);

export const hasExportSyntax = ({ features }: Program): boolean =>
  features.has('ExportDeclaration') || features.has('ExportDefault') || features.has('ExportList');

export const hasModuleSyntax = (program: Program): boolean =>
  program.features.has('Import') || hasExportSyntax(program);

/** Its `scopes` know only the dialect's and CommonJS's names. */
export function survey(context: RewriteContext): Unit {
  const { program, compilation } = context;
  const hasStd = compilation.options.std !== false;
  const scopes = new Scopes(
    program,
    new Set((hasStd ? WATCHED : ['require']).filter((name) => program.names.has(name))),
  );
  const unit = new Unit(context, scopes, scopes.freeNames());
  unit.isDialect = hasStd && (usesDialectNames(unit) || usesDialectSyntax(context));
  return unit;
}

function usesDialectNames(unit: Unit): boolean {
  return (
    [...unit.free].some((name) => DIALECT_NAMES.has(name)) ||
    unit.usesOf('exports').some(argumentsOf) ||
    unit.usesOf('module').some((chain) => MODULE_PROPERTIES.includes(membersOf(chain)[0])) ||
    unit.usesOf('rew').some((chain) => membersOf(chain)[0] === 'prototype') ||
    (unit.uses('app') && unit.app !== undefined)
  );
}

const DIALECT_NODES = ['FunctionDeclaration', 'Declaration', 'Annotated', 'Package'] as const;
const DIRECTIVE = /^[ \t]*#(?:declare|alias|include)[*\s]/m;

/** These leave no node of their own in the tree. */
const isDialectToken = ({ kind, text }: Token): boolean =>
  kind === Kind.Pipe ||
  (kind === Kind.Coalesce && text === '??') ||
  (kind === Kind.Compare && text.length === 3) ||
  (kind === Kind.Reserved && text === 'function');

/** One that has options, or that has no keyword of its own because it is in a multi-import list. */
const isDialectImport = (node: Expression): boolean =>
  node.type === 'Import' && (node.start === node.source.start || hasOptions(node));

function hasDialectSyntax({ program, compilation }: RewriteContext): boolean {
  const { features, optIns, tokens, body } = program;
  const { regions } = compilation.sources;
  return (
    !!optIns?.size ||
    DIALECT_NODES.some((kind) => features.has(kind)) ||
    (features.has('Import') && body.body.some(isDialectImport)) ||
    (regions.length > 1 && DIRECTIVE.test(regions[0].text)) ||
    tokens.some(isDialectToken)
  );
}

function usesDialectSyntax(context: RewriteContext): boolean {
  if (!hasDialectSyntax(context)) return false;
  return [...context.scopes.freeNames()].some(
    (name) => !EVERYDAY_GLOBALS.has(name) && !context.runtimeImports.has(name),
  );
}
