// The tsconfig.json that TypeScript is given. It exists only in memory, and extends the project's own if there is one.
import { dirname, join, parse } from 'node:path';
import type { API } from 'typescript-7/async';
import { isWithin } from '../../project/output-paths.js';
import { isSource } from '../../source/extensions.js';
import type { Recipe } from '../compiled.js';
import type { BuildContext } from '../context.js';
import { ancestorsOf } from '../paths.js';
import { hasCode } from '../scan.js';
import { ownPackageFolder } from './library.js';

/** What a build tells the mapper. */
export interface MapperOptions {
  recipe?: Recipe;
  /** TypeScript asks for every projection again when this changes. */
  generation?: number;
}

export const DEFAULT_OPTIONS = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  types: ['*'],
};

export interface Config {
  path: string;
  text: string;
}

/** The nearest at or above the first input, but inside the project. */
export function findOwnConfig({ settings: { root }, layout, host }: BuildContext): string | undefined {
  const folders = ancestorsOf(layout.inputs[0] ?? root).filter((folder) => isWithin(root, folder));
  return [...folders, root].map((folder) => join(folder, 'tsconfig.json')).find((path) => host.kindOf(path) === 'file');
}

export async function configFor(api: API, files: string[], generation: number, context: BuildContext): Promise<Config> {
  const { settings, layout, recipe } = context;
  const own = findOwnConfig(context);
  const [parsed, read] = own ? await Promise.all([api.parseConfigFile(own), api.readConfigFile(own)]) : [];
  const isOutput = (path: string): boolean => !layout.isAmongSources && isWithin(layout.target.outDir, path);
  const theirs =
    parsed?.fileNames.filter((path) => !isOutput(path)) ?? files.filter((path) => /\.[cm]?tsx?$/.test(path));
  const { contentMappers } = Object(read?.config) as { contentMappers?: unknown };
  const others = Array.isArray(contentMappers) ? contentMappers.filter((each) => !isOurs(each)) : [];
  const options: MapperOptions = { recipe, generation };
  const { root: top } = parse(settings.root);
  // rewc takes the declarations as text, and places them itself.
  const emitting = {
    noEmit: false,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
    noEmitOnError: false,
  };
  const compilerOptions = {
    ...(!own && DEFAULT_OPTIONS),
    ...(!parsed?.options.jsx && { jsx: 'preserve' }),
    ...(settings.declaration
      ? { ...emitting, outDir: join(top, 'rewc'), declarationDir: null, mapRoot: null, sourceRoot: null }
      : { noEmit: true }),
    rootDir: top,
    composite: false,
    incremental: false,
    tsBuildInfoFile: null,
  };
  const config = {
    ...(own && { extends: own, references: (Object(read?.config) as { references?: unknown }).references }),
    compilerOptions,
    files: [...new Set([...theirs, ...files.filter(isSource)])].filter((path) => !isSource(path) || hasCode(path)),
    include: [],
    contentMappers: [{ package: ownPackageFolder(), options }, ...others],
  };
  return { path: join(own ? dirname(own) : settings.root, 'tsconfig.rewc.json'), text: JSON.stringify(config) };
}

const isOurs = (mapper: unknown): boolean =>
  /(?:^|[\\/])rewc$/.test(String((Object(mapper) as { package?: unknown }).package));
