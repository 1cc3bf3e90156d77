// The declaration files of a build. TypeScript writes each as if it stood beside its source, so its paths are changed.
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { API, Diagnostic, Program } from 'typescript-7/async';
import type { StringLiteral } from 'typescript-7/ast';
import { outputPathOf, runtimeFolderOf, specifierFrom, urlOf } from '../../project/output-paths.js';
import { isRelative } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import type { BuildContext } from '../context.js';
import { libraryFolder } from './library.js';

export interface Declared {
  path: string;
  source: string;
  text: string;
}

const LIBRARY_PATH = /(?:^|\/)dist\/library\/(.*?)(?:\.js)?$/;

const declarationPathOf = (output: string): string =>
  output.replace(/(?:\.([cm]?)jsx?)?$/, (_, kind = '') => `.d.${kind}ts`);

/** `outputs` has the path of each source's JavaScript. */
export async function declare(
  api: API,
  program: Program,
  outputs: Map<string, string>,
  context: BuildContext,
): Promise<{ files: Declared[]; diagnostics: readonly Diagnostic[] }> {
  const { layout, settings, host } = context;
  const { outputFiles, diagnostics } = await program.getDeclarationEmit([...outputs.keys()]);
  const copies = join(dirname(runtimeFolderOf(layout.target)), 'types');
  const library = new Set<string>();

  const withSpecifiers = async (text: string, change: (specifier: string) => string): Promise<string> => {
    if (!/["'](?:\.|rewc\/)/.test(text)) return text;
    const retained = await api.createSourceFile('/declarations.d.ts', text);
    const literals = (retained.sourceFile.imports as readonly StringLiteral[]).toSorted((a, b) => b.end - a.end);
    for (const { end, text: specifier } of literals) {
      const start = text.lastIndexOf(text[end - 1], end - 2);
      text = text.slice(0, start) + JSON.stringify(change(specifier)) + text.slice(end);
    }
    await retained.dispose();
    return text;
  };

  const fromOutputs = Array.from(outputFiles, async ([name, { text, sourceFileName = '' }]): Promise<Declared[]> => {
    const source = resolve(sourceFileName);
    const output = outputs.get(source);
    if (!output) return [];
    const path = declarationPathOf(output);
    const hasMap = settings.sourceMap !== 'none';
    if (name.endsWith('.map')) {
      const sources = [urlOf(relative(dirname(path), source).replaceAll('\\', '/'))];
      const map = JSON.stringify({ ...(JSON.parse(text) as object), file: basename(path), sources });
      return hasMap ? [{ path: `${path}.map`, source, text: map }] : [];
    }
    const code = await withSpecifiers(text.replace(/\/\/# sourceMappingURL=.*\s*$/, ''), (specifier) => {
      const [, part] = LIBRARY_PATH.exec(specifier) ?? [];
      if (part) library.add(join(libraryFolder(), `${part}.d.ts`));
      if (part) return specifierFrom(dirname(path), join(copies, `${part}.js`));
      const target = resolve(dirname(source), specifier);
      return isRelative(specifier) && isSource(target)
        ? specifierFrom(dirname(path), outputPathOf(layout.target, target))
        : specifier;
    });
    return [{ path, source, text: hasMap ? `${code}//# sourceMappingURL=${urlOf(basename(path))}.map\n` : code }];
  });
  const files = (await Promise.all(fromOutputs)).flat();

  for (const file of library) {
    const text = String(host.disk.read(file));
    await withSpecifiers(text, (specifier) => {
      if (isRelative(specifier)) library.add(resolve(dirname(file), specifier.replace(/\.js$/, '.d.ts')));
      return specifier;
    });
    const path = join(copies, relative(libraryFolder(), file));
    files.push({ path, source: path, text });
  }
  return { files, diagnostics };
}
