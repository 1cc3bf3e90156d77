import { basename } from 'node:path';
import { malformedData } from '../../diagnostics/catalog/modules.js';
import { decodeFile, readText } from '../../project/read-text.js';
import { parseYaml } from '../../project/yaml.js';
import { isUtf16 } from '../../runtime/modules/decode.js';
import { isSource } from '../../source/extensions.js';
import type { StringLiteral } from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import { quote } from './edits.js';
import { type ResolvedFile } from './resolve.js';
import type { Unit } from './unit.js';

/** Whether a data file's text must go into the output, because the file will not be there or Node cannot read it. */
export function isEmbedded({ compilation }: Unit, { path, type }: ResolvedFile): boolean {
  const { target, files } = compilation;
  if (type === 'code') return false;
  return target.kind === 'bundler' || target.kind === 'alone' || isSource(path) || isUtf16(files.readFile(path));
}

export function embeddedDataCode(unit: Unit, { path, type }: ResolvedFile): string {
  const text = readText(unit.compilation.files, path) ?? '';
  if (type === 'text') return quote(text);
  const parse = type === 'json' ? 'globalThis.JSON.parse' : unit.context.runtimeImports.localName('std/yaml', 'yaml');
  const name = unit.compilation.target.kind === 'bundler' ? unit.bundledName(path) : basename(path);
  return `${unit.runtime('data', 'dataOf')}(${quote(name)}, ${quote(type)}, ${parse}, ${quote(text)})`;
}

export function checkData({ compilation }: Unit, { path, type }: ResolvedFile, literal: StringLiteral): void {
  if (type === 'code') return;
  const { file, fault } = decodeFile(path, compilation.files.readFile(path) ?? '');
  if (fault) return compilation.reporter.add(fault);
  if (type === 'text') return;
  const parsed = type === 'yaml' ? parseYaml(file.text) : parseJson(file.text);
  if ('fault' in parsed) compilation.reporter.report(malformedData(stringValue(literal), type, parsed.fault), literal);
}

function parseJson(text: string): { value: unknown } | { fault: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { fault: (error as Error).message.replace(/\s+/g, ' ') };
  }
}
