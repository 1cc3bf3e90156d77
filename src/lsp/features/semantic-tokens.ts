import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from 'vscode-languageserver';
import { DIALECT_NAMES } from '../../analysis/dialect.js';
import { DIRECTIVE } from '../../phantom/directives.js';
import { CORE_FUNCTIONS } from '../../project/std-table.js';
import { isLiterate } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { KEYWORDS } from '../../tokenizer/keywords.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import type { Node } from '../../tree/nodes.js';
import { walk } from '../../tree/queries.js';
import type { Names } from '../reading/names.js';
import { WHOLE_MODULE, type Occurrence } from '../reading/occurrence.js';
import type { Cursor, Session } from '../session.js';

const TYPES = [
  ...(['namespace', 'class', 'parameter', 'variable', 'property', 'function', 'method', 'macro'] as const),
  ...(['keyword', 'comment', 'string', 'number', 'regexp', 'operator'] as const),
];
const MODIFIERS = ['declaration', 'readonly', 'defaultLibrary'] as const;

export const LEGEND: SemanticTokensLegend = { tokenTypes: TYPES, tokenModifiers: [...MODIFIERS] };

type Type = (typeof TYPES)[number];

interface Mark extends Span {
  type: Type;
  modifiers?: (false | undefined | (typeof MODIFIERS)[number])[];
}

export function semanticTokensOf(session: Session, path: Cursor['path']): SemanticTokens {
  const names = session.library.namesOf(path);
  const text = session.workspace.textOf(path);
  const isColoured = session.options.hasGrammar && !isLiterate(path);
  // Of two marks that start together, the earlier in this list wins.
  const marks = [
    ...macrosOf(names),
    ...names.occurrences.flatMap((each) => (each.path === path && !each.isHidden ? markOf(session, names, each) : [])),
    ...names.members.all.map(({ start, end, value, isDeclaration }): Mark => {
      const isMethod = value?.type === 'Function' || text.text[end] === '(';
      return { start, end, type: isMethod ? 'method' : 'property', modifiers: [isDeclaration && 'declaration'] };
    }),
    ...names.reading.tokens.flatMap((token) => (isColoured ? [] : lexicalMarkOf(token))),
  ].sort((a, b) => a.start - b.start);

  const builder = new SemanticTokensBuilder();
  let covered = 0;
  for (const { start, end, type, modifiers = [] } of marks) {
    if (start < covered) continue;
    const bits = MODIFIERS.reduce((all, name, index) => (modifiers.includes(name) ? all | (1 << index) : all), 0);
    // Few editors take a token of several lines.
    for (let from = start, to; from < end; from = to + 1) {
      to = Math.min(end, text.lineAround(from).end);
      const { line, character } = text.positionAt(from);
      if (to > from) builder.push(line, character, to - from, TYPES.indexOf(type), bits);
    }
    covered = end;
  }
  return { data: builder.build().data };
}

function macrosOf({ reading }: Names): Mark[] {
  const macros: Node[] = [];
  if (reading.program.features.has('Annotated'))
    walk(reading.program.body, (node) => void (node.type === 'Annotated' && macros.push(node.macro)));
  return macros
    .filter((node) => node.type === 'Identifier' && reading.spells(node, node.name))
    .filter((node) => reading.placeOf(node).path === reading.path)
    .map((node) => ({ ...reading.spanOf(node), type: 'macro' }));
}

function markOf({ library }: Session, names: Names, occurrence: Occurrence): Mark[] {
  const { start, end, meaning, role, isParameter, isConstant } = occurrence;
  const declares = role === 'declaration' && 'declaration';
  if (meaning.kind === 'key') return [{ start, end, type: 'macro', modifiers: [declares] }];
  if (meaning.kind === 'free') {
    if (!names.reading.facts.hasStd || !DIALECT_NAMES.has(meaning.id)) return [];
    return [
      { start, end, type: CORE_FUNCTIONS.has(meaning.id) ? 'function' : 'keyword', modifiers: ['defaultLibrary'] },
    ];
  }
  const declaration = library.definitionOf(meaning, names)?.declaration;
  const value = declaration?.value?.type;
  const isModule = names.declarationOf(meaning)?.leadsTo?.id === WHOLE_MODULE;
  const other = isParameter
    ? 'parameter'
    : isModule
      ? 'namespace'
      : meaning.kind === 'export'
        ? 'property'
        : 'variable';
  const type = value === 'Class' ? 'class' : value === 'Function' ? 'function' : other;
  return [{ start, end, type, modifiers: [declares, isConstant && 'readonly'] }];
}

function lexicalMarkOf(token: Token): Mark[] {
  const { start, end, text } = token;
  const directive = token.kind === Kind.LineComment && DIRECTIVE.exec(text);
  if (directive) return [{ start, end: start + directive[0].trimEnd().length, type: 'keyword' }];
  const type = lexicalTypeOf(token);
  return type ? [{ start, end, type }] : [];
}

function lexicalTypeOf({ kind, text }: Token): Type | undefined {
  switch (kind) {
    case Kind.LineComment:
    case Kind.BlockComment:
      return 'comment';
    case Kind.String:
    case Kind.StringStart:
    case Kind.StringEnd:
    case Kind.Text:
      return 'string';
    case Kind.Regex:
    case Kind.RegexStart:
    case Kind.RegexEnd:
      return 'regexp';
    case Kind.Number:
      return 'number';
    case Kind.Arrow:
    case Kind.Pipe:
      return 'operator';
  }
  return KEYWORDS.get(text) === kind ? 'keyword' : undefined;
}
