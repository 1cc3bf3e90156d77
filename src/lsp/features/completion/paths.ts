// Completion outside code: a directive's name, and the path in an `#include` or a specifier.
import { dirname, join, resolve } from 'node:path';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { isHeader, isSource, replaceSourceExtension } from '../../../source/extensions.js';
import type { Cursor, Session } from '../../session.js';

const DIRECTIVES = ['declare', 'alias', 'include'];
const PATH = /(?:^\s*(#include) +\*?|\b(?:from|import|imp|inc|require)[ (]+["'])(\.\.?\/[^"'\s]*)$/;

export function completeOutsideCode({ workspace }: Session, { path, offset }: Cursor): CompletionItem[] {
  const text = workspace.textOf(path);
  const before = text.slice({ ...text.lineAround(offset), end: offset });
  if (/^#[a-z]*$/.test(before)) return DIRECTIVES.map((label) => ({ label, kind: CompletionItemKind.Keyword }));
  const [, directive, written] = PATH.exec(before) ?? [];
  if (!written) return [];
  const cut = written.lastIndexOf('/') + 1;
  const folder = resolve(dirname(path), written.slice(0, cut));
  const range = text.rangeOf({ start: offset - written.length + cut, end: offset });
  return workspace.view.childrenOf(folder).flatMap((child): CompletionItem[] => {
    const { name } = child;
    const isWanted = child.isDirectory() || (directive ? isSource(name) : !isHeader(name));
    if (!isWanted || name.startsWith('.') || name === 'node_modules' || join(folder, name) === path) return [];
    const label = directive ? name : replaceSourceExtension(name, '');
    const kind = child.isDirectory() ? CompletionItemKind.Folder : CompletionItemKind.File;
    return [{ label, kind, textEdit: { range, newText: label } }];
  });
}
