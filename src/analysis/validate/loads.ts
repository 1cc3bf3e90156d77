// What a file loads must be there, and be what it is taken for.
import { basename } from 'node:path';
import { cannotRead } from '../../diagnostics/catalog/build.js';
import {
  changedImport,
  computedInBundle,
  malformedData,
  missingExport,
  unknownType,
} from '../../diagnostics/catalog/modules.js';
import { TYPES } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import type { ExportList, Import, StringLiteral } from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import { readData } from '../data.js';
import { Facts } from '../facts.js';
import { typeIn, type Load } from '../loads.js';
import { absentFrom, codePathOf } from '../neighbours.js';
import type { ResolvedFile } from '../resolve.js';

export function checkLoad(load: Load, facts: Facts): void {
  const { how, node, name, options, found, problem } = load;
  const { reporter, target } = facts.compilation;
  const type = typeIn(options);
  const hasOwnOptions = how === 'imp' || how === 'inc';
  const isSourceImport = how === 'import' && found?.kind === 'file' && isSource(found.path);
  if (found && type && !TYPES.has(type) && (hasOwnOptions || isSourceImport)) {
    const place = node.type === 'Chain' ? options : node.attributes;
    return reporter.report(unknownType(type, [...TYPES.keys()]), place ?? node);
  }
  if (name && problem) reporter.report(problem, name);
  if (name && !found && hasOwnOptions && target.kind === 'bundler') reporter.report(computedInBundle(how), name);
  if (name?.type === 'String' && found?.kind === 'file' && how !== 'locate' && (facts.hasStd || how === 'import')) {
    const isJson = how === 'require' && found.path.endsWith('.json');
    checkData(isJson ? { ...found, type: 'json' } : found, name, facts);
  }
  if (node.type !== 'Chain') checkStatement(load, node, facts);
}

function checkData(found: ResolvedFile, literal: StringLiteral, { compilation }: Facts): void {
  if (found.type === 'code') return;
  const data = readData(found, compilation);
  if ('undecodable' in data) compilation.reporter.add(data.undecodable);
  else if ('unreadable' in data)
    compilation.reporter.report(cannotRead(stringValue(literal), 'permission denied'), literal);
  else if ('reason' in data)
    compilation.reporter.report(malformedData(stringValue(literal), found.type, data.reason), literal);
}

function checkStatement(load: Load, node: Import | ExportList, facts: Facts): void {
  const { program, scopes, compilation } = facts;
  if (!program.body.body.includes(node)) return;
  for (const { local } of node.type === 'Import' ? (node.specifiers ?? []) : []) {
    for (const write of scopes.writesTo(local))
      if (write !== local) compilation.reporter.report(changedImport(write.name), write);
  }
  for (const { specifier, isErased } of absentFrom(facts, load)) {
    const file = basename(codePathOf(load.found) ?? '');
    if (!isErased) compilation.reporter.report(missingExport(file, specifier.imported), specifier);
  }
}
