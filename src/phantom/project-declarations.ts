import { resolve } from 'node:path';
import { badDefine, includeNotSource } from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';
import { isSource } from '../source/extensions.js';
import type { SourceFile } from '../source/source-file.js';
import type { Declaration } from './declarations.js';
import { declare, readValue } from './directives.js';
import { expandInclude } from './file-expander.js';
import { findUnclosed } from './fragments.js';
import type { Session } from './session.js';

/** The `headers` setting, then `-D`, which so wins. They are written in no source, so their errors are at the file's start. */
export function readProjectDeclarations(file: SourceFile, session: Session): Declaration[] {
  const { options, host } = session.compilation;
  const span = { start: file.base, end: file.base };
  const fromHeaders = (options.headers ?? []).flatMap((name) => {
    const path = resolve(host.workingDirectory, name);
    if (!isSource(path)) session.report(includeNotSource(name), span);
    else if (path !== file.path) expandInclude({ path, name, span, via: 'setting', insertsCode: false }, session);
    return session.publicDeclarations.get(path) ?? [];
  });
  const defined = Object.entries(options.define ?? {}).flatMap(([name, text]) => {
    const declaration = define(name, String(text).trim());
    if (!('message' in declaration)) return declaration;
    session.report(badDefine(name, declaration.message, declaration.help), span);
    return [];
  });
  return [...fromHeaders, ...defined];
}

function define(name: string, text: string): Declaration | Pick<Problem, 'message' | 'help'> {
  const value = readValue(text);
  if (text.startsWith('#')) return { message: 'the value is a comment', help: `quote it, as in ${name}='"${text}"'` };
  return findUnclosed(value)?.problem ?? declare('IDENTIFIER', name, value);
}
