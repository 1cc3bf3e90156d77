// What a literal specifier means.
import { basename, dirname, join } from 'node:path';
import { outsideProject } from '../diagnostics/catalog/build.js';
import * as problems from '../diagnostics/catalog/modules.js';
import type { Problem } from '../diagnostics/define.js';
import { installedRoot, resolveInApp } from '../project/installed-apps.js';
import { canonicalPathOf, realPlaceOf } from '../project/links.js';
import { manifestFrom } from '../project/manifest.js';
import { builtExtension } from '../project/output-paths.js';
import { readText } from '../project/read-text.js';
import { isAppLike, isRelative, resolveRelative, resolveRequired, withoutHeaderMarks } from '../project/specifiers.js';
import { BUILT_IN_MODULES, REW_MODULES } from '../project/std-table.js';
import { isPath, NOT_PROVIDED, typeByEnding, TYPES, type FileType } from '../runtime/modules/file-types.js';
import { isHeader, replaceSourceExtension, SOURCE_EXTENSIONS } from '../source/extensions.js';
import type { Files } from '../source/files.js';
import type { Span } from '../source/source-file.js';
import type { StringLiteral } from '../tree/nodes.js';
import { stringValue } from '../tree/strings.js';
import { Facts } from './facts.js';
import { packageFolder } from './packages.js';

export type Verb = 'import' | 'require' | 'imp' | 'inc';

export interface ResolvedFile {
  kind: 'file';
  path: string;
  type: FileType;
  /** The query or fragment of an `import`, for which Node runs an ES module anew. */
  suffix?: string;
}

export type Resolution =
  | ResolvedFile
  /** A package, or something else that is left for the host to find. */
  | { kind: 'external'; specifier: string }
  /** A part of the runtime. */
  | { kind: 'builtIn'; name: string }
  /** `#std` or `#std.types`, which are mostly imported for the compiler's sake, or another `module` of `rew::`. */
  | { kind: 'std'; module?: string };

const PREFERRED_ENDINGS = new Map([
  ['js', ['.js', '.mjs', '.cjs']],
  ['json', ['.json']],
  ['yaml', ['.yaml', '.yml']],
  ['text', ['.txt']],
]);

const TYPESCRIPT_ENDINGS = ['.ts', '.tsx', '.d.ts', '/index.ts'];

/** A static import of any other ending, such as `.css`, is a bundler's business. */
const TEXT_ENDING = /\.(?:txt|text|md|csv|tsv)$/;

/** With a `problem`, the specifier means nothing, and is taken for an external one. */
export function resolve(
  facts: Facts,
  verb: Verb,
  literal: StringLiteral,
  type?: string,
): { found: Resolution; problem?: Problem } {
  const { compilation } = facts;
  const written = stringValue(literal);
  if (/^#std(?:\.types)?!?$/.test(written)) return { found: { kind: 'std' } };
  if (written === '#markup') return { found: { kind: 'builtIn', name: written } };
  const isApp = (name: string): boolean => isAppLike(name) && installedRoot(name, compilation) !== undefined;
  const specifier = verb === 'require' ? written : withoutHeaderMarks(written, isApp);
  const { outOfBoundsCount } = compilation.files;
  let found = isRelative(specifier)
    ? findFile(facts, verb, specifier, literal, type)
    : findNamed(facts, verb, specifier);
  if (typeof found === 'string') found = { kind: 'file', path: found, type: typeOf(found, verb, type) };
  if ('path' in found) return { found: { ...found, path: canonicalPathOf(found.path, compilation) } };
  const wasSoughtAsFile = isRelative(specifier) || (!('kind' in found) && isAppLike(specifier));
  if (wasSoughtAsFile && compilation.files.outOfBoundsCount > outOfBoundsCount)
    found = outsideProject(`'${specifier}'`);
  if ('kind' in found) return { found };
  const renamed = replaceSourceExtension(specifier, builtExtension(compilation));
  return { found: { kind: 'external', specifier: renamed }, problem: found };
}

function typeOf(path: string, verb: Verb, given: string | undefined): FileType {
  const type = TYPES.get(given ?? '');
  if (type || verb === 'require') return type ?? 'code';
  const byEnding = typeByEnding(path);
  return byEnding === 'text' && verb === 'import' && !TEXT_ENDING.test(path) ? 'code' : byEnding;
}

function findFile(
  facts: Facts,
  verb: Verb,
  specifier: string,
  span: Span,
  type?: string,
): string | Resolution | Problem {
  const { sources, files, target } = facts.compilation;
  const from = (file: string): string | undefined =>
    (verb === 'require' ? resolveRequired(specifier, file, files) : undefined) ??
    resolveRelative(specifier, file, files, PREFERRED_ENDINGS.get(type ?? ''));
  // Included code starts from its own file, and failing that from the file that it is now part of.
  const path = realPlaceOf(target, sources.locate(span).file.path);
  const own = realPlaceOf(target, facts.compilation.path);
  const found = from(path) ?? (path === own ? undefined : from(own));
  if (found) return isHeader(found) && type !== 'text' ? problems.headerImport(specifier) : found;
  if (verb === 'imp' || verb === 'inc') return problems.missingModule(specifier);
  const source = sourceBehind(specifier, path, files) ?? (verb === 'import' && asUrl(facts, specifier, path));
  if (source) return source;
  const isBundlers = target.kind === 'bundler' || specifier.includes('?');
  const stem = specifier.replace(/\.js$/, '');
  const typed = TYPESCRIPT_ENDINGS.find((ending) => files.kindOf(join(dirname(path), stem + ending)) === 'file');
  // Another tool makes its JavaScript.
  if (typed && !isBundlers) return { kind: 'external', specifier: `${stem}${typed.replace(/(?:\.d)?\.tsx?$/, '.js')}` };
  return isBundlers ? { kind: 'external', specifier } : problems.unresolvedImport(specifier);
}

/** `./lib.js` may name what `lib.coffee` is built into. */
export function sourceBehind(specifier: string, from: string, files: Files): string | undefined {
  const stem = specifier.replace(/\.[cm]?js$/, '');
  const built = stem === specifier ? [] : SOURCE_EXTENSIONS.map((ending) => join(dirname(from), stem + ending));
  return built.find((path) => files.kindOf(path) === 'file');
}

/** To `import` a specifier is a URL, which may have escapes, a query and a fragment. A bundler has its own queries. */
function asUrl({ compilation }: Facts, specifier: string, from: string): string | ResolvedFile | undefined {
  const { files, target } = compilation;
  const [, escaped, suffix] = /^([^?#]*)(.*)$/s.exec(specifier) ?? [];
  const plain = unescapeUrl(escaped);
  if (plain === specifier || (suffix && target.kind === 'bundler')) return undefined;
  const path = resolveRelative(plain, from, files) ?? sourceBehind(plain, from, files);
  if (!path || !suffix) return path;
  return typeByEnding(path) === 'code' ? { kind: 'file', path, type: 'code', suffix } : undefined;
}

function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function findNamed(facts: Facts, verb: Verb, specifier: string): string | Resolution | Problem {
  const { compilation } = facts;
  const external = { kind: 'external', specifier: specifier.replace(/^pkg:/, '') } as const;
  if (verb === 'require' || isPath(specifier)) return external;

  if (specifier.startsWith('#std.') && !isMapped(facts, specifier)) {
    const module = specifier.replace(/^#std\.|!$/g, '');
    return REW_MODULES.has(module) ? { kind: 'std', module } : problems.notProvided(module, `'${specifier}'`);
  }
  if (specifier.startsWith('#')) return external;
  const builtIn = BUILT_IN_MODULES.get(specifier);
  const isRews = facts.hasStd && (builtIn !== undefined || NOT_PROVIDED.includes(specifier));
  // To `import`, as to `inc` where rewc has nothing, an installed package of the same name comes first.
  // npm's `serve` is a well-known package, so `inc` prefers that too.
  const yields = verb === 'import' || (verb === 'inc' && (!builtIn || specifier === 'serve'));
  if (isRews && !(yields && (specifier === 'stream' || packageFolder(facts, specifier)))) {
    if (builtIn) return { kind: 'builtIn', name: specifier };
    if (verb !== 'import' || facts.isDialect) return problems.notProvided(specifier, `'${specifier}'`);
  }

  // An app's name need not have a dot, but then a package of that name comes first to `import`.
  const mayBeApp =
    verb !== 'import' ||
    isAppLike(specifier) ||
    (facts.isDialect && installedRoot(specifier, compilation) && !packageFolder(facts, specifier.split('/')[0]));
  const inApp = mayBeApp ? resolveInApp(specifier, compilation) : undefined;
  if (inApp || verb !== 'imp') return inApp ?? external;
  const beside = resolveRelative(
    `./${specifier}`,
    realPlaceOf(compilation.target, compilation.path),
    compilation.files,
  );
  return beside ?? problems.unknownModule(specifier, isAppLike(specifier));
}

/** Whether a subpath import is the project's own, by the `imports` of the nearest `package.json`. */
function isMapped({ compilation }: Facts, specifier: string): boolean {
  for (let folder = dirname(compilation.path); ; folder = dirname(folder)) {
    const manifest = readText(compilation.files, join(folder, 'package.json'));
    if (manifest === undefined && basename(folder) !== '') continue;
    return Object.keys(Object(manifestFrom(manifest).imports) as object).some((key) =>
      key.includes('*') ? specifier.startsWith(key.slice(0, key.indexOf('*'))) : specifier === key,
    );
  }
}
