// In an app that has no `edition` setting, says where rew would have read the code differently.
import { readDifferently } from '../../diagnostics/catalog/editions.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isFieldAssignment, isValueProperty } from '../../parser/editions/classes.js';
import { findLateSharing } from '../../parser/editions/variables.js';
import { Flag } from '../../parser/layout/flags.js';
import { appAround } from '../../project/app.js';
import type { Compilation } from '../../project/compilation.js';
import type { Edition } from '../../source/edition.js';
import type { Span } from '../../source/source-file.js';
import { NAMES_IN_RUST } from '../../tokenizer/keywords.js';
import { CALLABLE, Kind, type Token } from '../../tokenizer/token.js';
import type { Node } from '../../tree/nodes.js';
import { argumentsOf, membersOf, walk } from '../../tree/queries.js';
import type { Facts } from '../facts.js';

export function warnOfEdition(facts: Facts): void {
  const { program, compilation } = facts;
  if (facts.edition || !facts.hasStd || program.isRepaired) return;
  // Plain CoffeeScript is not worth a search for an app.yaml, unless it has the commonest difference.
  const edition = facts.isDialect || program.features.has('AssignInClass') ? facts.app?.edition : undefined;
  if (!edition) return;

  const firsts = new Map<string, Span>();
  const note = (what: string | undefined, span: Span): unknown => what && !firsts.has(what) && firsts.set(what, span);
  program.tokens.forEach((token, index) => note(ofToken(program.tokens, index, edition), token));
  walk(program.body, (node) => {
    note(ofNode(node, facts) ?? (edition === 'node' ? inNode(node, facts) : inRust(node)), node);
    for (const statement of node.type === 'Class' ? node.body.body : []) {
      if (isFieldAssignment(statement)) note('makes an assignment in a class a field of each instance', statement);
      const values = statement.type === 'Object' ? statement.properties.filter(isValueProperty) : [];
      const item = values.find(({ value }) => edition === 'rust' || !SAME_IN_APPS.includes(value.type));
      if (item && !item.field)
        note(
          edition === 'rust'
            ? "takes a class's 'name: T' for a typed field"
            : 'evaluates this property for each instance',
          item,
        );
    }
  });
  const [shared] = edition === 'node' ? findLateSharing(program.body) : [];
  if (shared) note('shares this variable with the function around it, which assigns it further down', shared.node);
  for (const [what, { start }] of firsts)
    compilation.reporter.report(readDifferently(what, edition), { start, end: start + 1 });
}

/** These are constant, or in an app belong to each instance already. */
const SAME_IN_APPS: Node['type'][] = ['Array', 'Object', 'Range', 'Number', 'String', 'Constant'];

function ofToken(tokens: Token[], index: number, edition: Edition): string | undefined {
  const { kind, text } = tokens[index];
  if (kind === Kind.Multiplicative && text === '//') return "takes '//' for a comment";
  if (kind === Kind.Embedded) return 'takes backticks for a template string';
  if (kind === Kind.String && text.includes('\n') && text[1] !== text[0]) return 'keeps the line breaks of a string';
  const isSpacedDot =
    kind === Kind.Dot && tokens[index - 1]?.kind === Kind.Space && tokens[index + 1]?.kind === Kind.Property;
  if (isSpacedDot && CALLABLE[tokens[index - 2]?.kind]) return "takes 'f .name' for a call with a function";
  if (edition === 'node') return undefined;
  if (kind === Kind.Compare && (text === '==' || text === '!=')) return "compares loosely with '==' and '!='";
  if (kind === Kind.Compare && text === 'is' && tokens[index + 2]?.text === 'not')
    return "takes 'is not' for one operator";
  if ((kind === Kind.Constant || kind === Kind.Compare) && NAMES_IN_RUST.includes(text))
    return "takes 'isnt', 'yes', 'no', 'on' and 'off' for names";
  return kind === Kind.Coalesce && text === '?' && tokens[index].flags & Flag.Spaced
    ? "takes '?' for the start of 'a ? b : c'"
    : undefined;
}

function ofNode(node: Node, facts: Facts): string | undefined {
  if (node.type !== 'Chain' || node.head.type !== 'Identifier' || node.head.name !== 'async') return undefined;
  return argumentsOf(node)?.[0]?.type === 'Function' && facts.allScopes.isFree(node.head)
    ? "takes 'async' before an arrow for a keyword"
    : undefined;
}

function inNode(node: Node, { allScopes }: Facts): string | undefined {
  if (node.type === 'Identifier' && node.name === 'global' && allScopes.isFree(node))
    return "shows the library and the context in 'global'";
  if (node.type !== 'Chain' || node.head.type !== 'Identifier') return undefined;
  return node.head.name === 'Object' && membersOf(node)[0] === 'without' ? "has 'Object.without'" : undefined;
}

function inRust(node: Node): string | undefined {
  if (node.type === 'For' && node.first && node.kind !== 'from')
    return "takes values with 'for ... of' and keys with 'for ... in'";
  if (node.type === 'Binary' && node.operator === 'in') return "tests for a key with 'in'";
  if (node.type === 'Unary' && node.operator === 'do') return "runs a block with 'do', and calls nothing";
  if (node.type === 'Package') return "makes an object with 'package'";
  const takesDefault = node.type === 'Import' && node.specifiers?.some(({ imported }) => imported === 'default');
  return takesDefault && /\.coffee$/.test(node.source.text)
    ? "gives all of a file's exports as its default import"
    : undefined;
}

/** In an app that looks like the Rust edition's, the likeliest cause of any error is that the setting is missing. */
export function withEditionHint(diagnostics: Diagnostic[], { options, path, files }: Compilation): Diagnostic[] {
  const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
  if (options.edition || !diagnostics.some(isError) || appAround(path, files, () => {})?.edition !== 'rust')
    return diagnostics;
  const hint = " (this app looks written for rew's Rust edition: add 'edition: rust' to rewc.yaml)";
  return diagnostics.map((each) => (isError(each) ? { ...each, message: each.message + hint } : each));
}
