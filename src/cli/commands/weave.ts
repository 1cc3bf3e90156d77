import { dirname, resolve } from 'node:path';
import { aboutFile, reasonOf } from '../../build/problems.js';
import { compileOptionsOf } from '../../build/settings/settings.js';
import { cannotRead } from '../../diagnostics/catalog/build.js';
import { notLiterate } from '../../diagnostics/catalog/documents.js';
import type { Problem } from '../../diagnostics/define.js';
import { weave } from '../../documents/weave.js';
import { createNodeHost } from '../../host/node-host.js';
import { isLiterate, replaceSourceExtension } from '../../source/extensions.js';
import type { Flags } from '../flags.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { settingsFor } from '../project-settings.js';
import { writePage } from '../write-page.js';

export function weaveCommand(file: string, { out, ...flags }: Flags & { out?: string }): number {
  const path = resolve(file);
  const refuse = (problem: Problem): number => (printDiagnostics([aboutFile(path, problem)], flags), 1);
  const settings = settingsFor({ ...flags, named: [path, ...(out === undefined ? [] : [dirname(resolve(out))])] });
  if (!settings) return 1;
  const host = createNodeHost(settings);
  let content: Uint8Array;
  try {
    content = host.disk.read(path);
  } catch (error) {
    return refuse(cannotRead(file, reasonOf(error)));
  }
  if (!isLiterate(path)) return refuse(notLiterate(file));

  const { html, diagnostics } = weave(path, content, compileOptionsOf(settings, { kind: 'alone' }), host);
  printDiagnostics(diagnostics, flags);
  return html ? writePage(out ?? replaceSourceExtension(file, '.html'), html, out !== undefined, host.disk) : 1;
}
