// Warns where the library takes a name from a global of the project's. It rests on several files, so it is worked out
// afresh in each build, from what is kept of each.
import { hiddenGlobal } from '../diagnostics/catalog/surprises.js';
import type { Diagnostic, Note } from '../diagnostics/diagnostic.js';
import type { GlobalDefinition } from '../project/global-names.js';
import { isJavaScript } from '../project/summary.js';
import { decode } from '../runtime/modules/decode.js';
import type { Compiled } from './compiled.js';
import type { BuildContext } from './context.js';

type Definition = GlobalDefinition & { file: string };

/** `files` are all those of the build's inputs. */
export async function findHiddenGlobals(
  results: ReadonlyMap<string, Compiled>,
  files: string[],
  context: BuildContext,
): Promise<Diagnostic[]> {
  const sources = [...results.keys()].sort().flatMap((file) => {
    const globals = results.get(file)?.contextNames.globals;
    return globals ? [{ file, ...globals }] : [];
  });
  const names = new Set(sources.flatMap(({ taken }) => taken.map(({ name }) => name)));
  if (names.size === 0) return [];

  const loaded = new Set([...results.values()].flatMap(({ needs }) => needs.files));
  const definitions = [
    ...sources.flatMap(({ file, defined }) => defined.map((each) => ({ ...each, file }))),
    ...(await definedInJavaScript([...new Set([...files, ...loaded])].filter(isJavaScript), names, context)),
  ].filter(({ file, needsScript }) => !needsScript || !(loaded.has(file) || /\.[cm]js$/.test(file)));

  return sources.flatMap(({ file, taken, isScript }) => {
    const warnings: Diagnostic[] = [];
    for (const { name, ...place } of taken) {
      const definition = definitions.find((each) => each.name === name && (isScript || !each.needsScript));
      // A file that takes another name from the library is written for it.
      if (!definition) return [];
      warnings.push({ ...hiddenGlobal(name), file, ...place, notes: [noteAt(definition)] });
    }
    return warnings;
  });
}

function noteAt({ name, file, line, column, endLine, endColumn, excerpt }: Definition): Note {
  return { message: `the global '${name}' is defined here`, file, line, column, endLine, endColumn, excerpt };
}

/** A file is parsed only if it has one of the names, and then once for its content. */
async function definedInJavaScript(
  files: string[],
  names: ReadonlySet<string>,
  { cache, digests, host }: BuildContext,
): Promise<Definition[]> {
  const wanted = [...names].sort().join('|');
  // Assigned to after a dot, in quotes, in an object or a list, or declared. A call such as `.map(f)` is none of these.
  const name = `\\s*(?:${wanted})(?![\\w$])`;
  const mayDefine = new RegExp(
    `\\.${name}\\s*[|?]*=(?!=)|(?:['"{,/]|\\b(?:function\\*?|var|let|const|class)\\s)${name}`,
  );
  const current = new Map<string, GlobalDefinition[]>();
  const definitions: Definition[] = [];
  for (const file of files) {
    const digest = digests.stateOf(file)?.digest;
    if (digest === undefined) continue;
    const missKey = `${digest} ${wanted}`;
    let key = [digest, missKey].find((each) => cache.scriptGlobals.has(each));
    let found = cache.scriptGlobals.get(key ?? '') ?? [];
    if (key === undefined) {
      const { text } = decode(host.readFile(file) ?? '');
      key = mayDefine.test(text) ? digest : missKey;
      if (key === digest) found = (await import('../analysis/javascript-globals.js')).findJavaScriptGlobals(text);
    }
    current.set(key, found);
    definitions.push(...found.map((each) => ({ ...each, file })));
  }
  cache.keepScriptGlobals(current);
  return definitions;
}
