import { MarkupKind, type Hover, type MarkupContent } from 'vscode-languageserver';
import { isMarker } from '../../analysis/markers.js';
import { HOW_TO_TRUST } from '../../diagnostics/catalog/editor.js';
import { macroRefused } from '../../diagnostics/catalog/functions.js';
import type { Declaration } from '../../phantom/declarations.js';
import { CORE_FUNCTIONS } from '../../project/std-table.js';
import { isSource } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { documentationAt } from '../reading/comments.js';
import { resultOfMacro, wrappingOf } from '../reading/macros.js';
import type { Names } from '../reading/names.js';
import type { Occurrence } from '../reading/occurrence.js';
import type { Cursor, Session } from '../session.js';
import { touches } from '../workspace/text.js';
import type { Place } from '../workspace/workspace.js';
import { definitionsAt } from './definition.js';
import { codeBlock, paragraphs } from './markdown.js';

const LONGEST_LINE = 200;

export async function hoverAt(session: Session, cursor: Cursor): Promise<Hover | undefined> {
  const text = session.workspace.textOf(cursor.path);
  const names = session.library.namesOf(cursor.path);
  const occurrence = names.at(cursor.offset);
  const span = occurrence ?? names.members.at(cursor.offset) ?? names.reading.wordAt(cursor.offset);
  if (!span) return undefined;
  const value =
    occurrence?.meaning.kind === 'key'
      ? describeKey(session, names, occurrence)
      : paragraphs(
          await describeName(session, names, { ...cursor, offset: span.start }),
          describeMacro(session, names, span),
        );
  return value ? { contents: { kind: MarkupKind.Markdown, value }, range: text.rangeOf(span) } : undefined;
}

async function describeName(session: Session, names: Names, cursor: Cursor): Promise<string> {
  const [typed, [definition]] = await Promise.all([
    session.types.ask<Hover>('textDocument/hover', cursor),
    definitionsAt(session, cursor, { guesses: false }),
  ]);
  const isOurs = definition && definition.end > 0 && (isSource(definition.path) || definition.path === cursor.path);
  const documentation = isOurs ? documentationOf(session, definition) : '';
  const [, type, ...rest] = /^```\w*\n([^]*?)\n```\s*([^]*)$/.exec((typed?.contents as MarkupContent)?.value) ?? [];
  if (type && type !== 'any') return paragraphs(codeBlock(type, 'typescript'), documentation || rest.join(''));
  if (isOurs) return paragraphs(codeBlock(lineOf(session, definition)), documentation);
  const { meaning } = names.at(cursor.offset) ?? {};
  const isStandard = meaning?.kind === 'free' && names.reading.facts.hasStd && CORE_FUNCTIONS.has(meaning.id);
  return isStandard ? `\`${meaning.id}\` of the standard library` : '';
}

export const documentationOf = ({ library }: Session, { path, start }: Place): string =>
  documentationAt(library.namesOf(path).reading, start);

function lineOf({ workspace }: Session, { path, start }: Place): string {
  const text = workspace.textOf(path);
  const line = text.slice(text.lineAround(start)).trim();
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
}

/** What a key stands for, as it was declared. */
export function summaryOfKey({ family, value, preset, constructs }: Declaration): string {
  if (preset !== undefined) return '${ … }';
  return family === 'declarator' ? `name = ${constructs ? 'new ' : ''}${value.text}(value)` : value.text;
}

function describeKey(session: Session, names: Names, occurrence: Occurrence): string {
  const { keys, reading } = names;
  const declaration = keys.declarationOf(occurrence);
  const origin = declaration?.origin && reading.placeOf(declaration.origin);
  const isWritten = occurrence.role === 'declaration' || declaration?.family === 'declarator';
  const expansion = declaration && isWritten ? summaryOfKey(declaration) : keys.expansionOf(occurrence);
  const isRefused = declaration?.preset !== undefined && !session.workspace.projects.of(reading.path).isTrusted;
  return paragraphs(
    isRefused
      ? `To run this preset, ${HOW_TO_TRUST}.`
      : expansion
        ? `\`${occurrence.name}\` expands to\n${codeBlock(expansion)}`
        : `\`${occurrence.name}\` expands to nothing.`,
    origin ? documentationOf(session, origin) : "It is declared by the project's `define` setting.",
    origin && occurrence.role !== 'declaration' ? codeBlock(lineOf(session, origin)) : '',
  );
}

function describeMacro(session: Session, { reading }: Names, { start }: Span): string {
  const node = reading.nodesAt(start).findLast((each) => each.type === 'Annotated');
  if (!node || isMarker(node) || !touches(reading.spanOf(node.macro), start)) return '';
  const result = resultOfMacro(reading, node);
  if (result !== undefined) return `Expands to\n${codeBlock(result)}`;
  const line = reading.text.lineAt(start) + 1;
  const errors = session.library.diagnosticsOf(reading.path);
  if (errors.some(({ code }) => code === macroRefused.code)) return `To run a compile-time macro, ${HOW_TO_TRUST}.`;
  return errors.some((each) => each.line === line) || !reading.isWhole
    ? ''
    : `Expands to\n${codeBlock(wrappingOf(reading, node))}`;
}
