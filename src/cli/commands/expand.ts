import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { aboutFile, isError, reasonOf } from '../../build/problems.js';
import { compileOptionsOf } from '../../build/settings/settings.js';
import { expandSource } from '../../compiler/expand.js';
import { cannotRead } from '../../diagnostics/catalog/build.js';
import { createNodeHost } from '../../host/node-host.js';
import type { Flags } from '../flags.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { settingsFor } from '../project-settings.js';
import { stdout } from '../terminal.js';

export function expandCommand(file: string, flags: Flags): number {
  const settings = settingsFor({ ...flags, named: [resolve(file)] });
  if (!settings) return 1;
  const host = createNodeHost(settings);
  const isStandardInput = file === '-';
  let content: Uint8Array;
  try {
    content = isStandardInput ? readFileSync(0) : host.disk.read(resolve(file));
  } catch (error) {
    printDiagnostics([aboutFile(resolve(file), cannotRead(file, reasonOf(error)))], flags);
    return 1;
  }
  const options = { ...compileOptionsOf(settings, { kind: 'alone' }), filename: isStandardInput ? undefined : file };
  const { text, diagnostics } = expandSource(content, options, host);
  stdout.write(text);
  printDiagnostics(diagnostics, flags);
  return diagnostics.some(isError) ? 1 : 0;
}
