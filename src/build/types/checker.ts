// `--types` and `--declaration`. TypeScript runs beside the build, and gets each source's projection from `mapper`.
import { join } from 'node:path';
import { needsTypeScript, typeScriptFailed, typesNeedTrust } from '../../diagnostics/catalog/types.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { ANY_NAME } from '../../project/compilation.js';
import { isSource } from '../../source/extensions.js';
import type { Compiled } from '../compiled.js';
import { givenBy } from '../context-names.js';
import type { BuildContext } from '../context.js';
import { contentOf } from '../digest.js';
import type { Output } from '../output/output.js';
import { aboutFile, isError, reasonOf } from '../problems.js';
import type { Production } from '../produce.js';
import { findOwnConfig } from './config.js';
import { declare, type Declared } from './declarations.js';
import { findTypeScript } from './find-typescript.js';
import { fromTypeScript, UNKNOWN_NAME } from './messages.js';
import { Session } from './session.js';
import { StoredDeclarations } from './stored.js';

export interface Checked {
  diagnostics: Diagnostic[];
  outputs: Output[];
  /** Whether the declarations that the output folder has must stay, since no others could be made. */
  hasFailed: boolean;
  /** The files whose change calls for another check. */
  dependencies: string[];
}

export class Checker {
  private session: Session | undefined;
  private generation = 0;
  private earlier = new Map<string, Compiled>();

  /** Lets TypeScript start on the files of a first build. A failure is met again by `finish`. */
  async start(files: string[], context: BuildContext): Promise<void> {
    if (this.session || !context.settings.types) return;
    const session = this.open(context);
    if (session instanceof Session)
      await session.whileAlive(session.update(files, this.generation, context)).catch(() => this.close());
  }

  async finish(files: string[], production: Production, context: BuildContext): Promise<Checked> {
    const { settings } = context;
    const { results } = production;
    const places = ['tsconfig.json', 'package.json', 'node_modules/.package-lock.json'];
    const dependencies = places.map((name) => join(settings.root, name));
    const failure = (diagnostic: Diagnostic): Checked => ({
      diagnostics: [diagnostic],
      outputs: [],
      hasFailed: true,
      dependencies,
    });
    const known = [...results].map(([path, { sourceDigest, facts }]) => [path, sourceDigest, facts]);
    const store = new StoredDeclarations(context, [files, findOwnConfig(context), known.sort()]);
    const stored = settings.types || this.session ? undefined : store.read();
    if (stored) {
      const outputs = outputsOf(stored.files, files, production, context);
      return {
        diagnostics: [],
        outputs,
        hasFailed: false,
        dependencies: [...dependencies, ...stored.read.filter(isOwn)],
      };
    }

    const wasRunning = this.session !== undefined;
    const session = this.session ?? this.open(context);
    if (!(session instanceof Session)) return failure(session);
    try {
      this.noteChanges(results);
      await session.whileAlive(session.update(files, this.generation, context));
      const { diagnostics, declared, read } = await session.whileAlive(ask(session, production, context));
      if (settings.declaration && diagnostics.length === 0) store.write(declared, [...dependencies, ...read]);
      const outputs = outputsOf(declared, files, production, context);
      return { diagnostics, outputs, hasFailed: false, dependencies: [...dependencies, ...session.digests.keys()] };
    } catch (error) {
      await this.close();
      if (wasRunning) return this.finish(files, production, context);
      return failure(aboutFile(settings.root, typeScriptFailed(reasonOf(error).split('\n')[0])));
    }
  }

  async close(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await session?.close();
  }

  private open({ settings, host }: BuildContext): Session | Diagnostic {
    const { root, cwd, bounds } = settings;
    const place = host.kindOf(join(root, 'package.json')) ? join(root, 'package.json') : root;
    if (bounds) return aboutFile(place, typesNeedTrust());
    const found = findTypeScript([root, cwd]);
    if (typeof found !== 'object') return aboutFile(place, needsTypeScript(found));
    try {
      return (this.session = new Session(found, root));
    } catch (error) {
      return aboutFile(place, typeScriptFailed(reasonOf(error).split('\n')[0]));
    }
  }

  /** TypeScript keeps a projection for as long as its source is the same, though a header that it takes may not be. */
  private noteChanges(results: Map<string, Compiled>): void {
    const readBy = ({ facts }: Compiled): string =>
      JSON.stringify(Object.entries(facts).filter(([key]) => !key.startsWith('asked:')));
    const isStale = ([path, now]: [string, Compiled]): boolean => {
      const before = this.earlier.get(path);
      return before !== now && before?.sourceDigest === now.sourceDigest && readBy(before) !== readBy(now);
    };
    if ([...results].some(isStale)) this.generation++;
    this.earlier = results;
  }
}

const isOwn = (path: string): boolean => !/[\\/]node_modules[\\/]/.test(path);

async function ask(session: Session, { results, outputs }: Production, context: BuildContext) {
  const { settings } = context;
  const program = await session.program();
  const built = outputs.filter(({ source, path }) => results.has(source) && !path.endsWith('.map'));
  const paths = new Map(built.map(({ source, path }) => [source, path]));
  const [read, declared, ...lists] = await Promise.all([
    session.follow(program, context),
    settings.declaration ? declare(session.api, program, paths, context) : undefined,
    program.getConfigFileParsingDiagnostics(),
    program.getProgramDiagnostics(),
    ...(settings.types ? [program.getSyntacticDiagnostics(), program.getSemanticDiagnostics()] : []),
  ]);
  const reported = [...lists.flat(), ...(declared?.diagnostics ?? []), ...(await program.getGlobalDiagnostics())];
  const given = givenBy(results.values()).filter((name) => name !== ANY_NAME);
  const isGiven = ({ code, excerpt, column, endColumn }: Diagnostic): boolean =>
    UNKNOWN_NAME.includes(code) && given.includes(excerpt?.text.slice(column - 1, endColumn - 1) ?? '');
  // What is wrong with a file that does not compile has been said.
  const isNews = (each: Diagnostic): boolean =>
    !isSource(each.file) || !(results.get(each.file)?.diagnostics.some(isError) || isGiven(each));
  const all = fromTypeScript(reported, session.config?.path ?? '', findOwnConfig(context) ?? settings.root);
  return { diagnostics: all.filter(isNews), declared: declared?.files ?? [], read };
}

function outputsOf(files: Declared[], inputs: string[], { outputs }: Production, { layout }: BuildContext): Output[] {
  const owners = new Map(outputs.map((output) => [output.source, output.owners]));
  // A declaration that was written by hand comes first.
  const copied = new Set([...inputs, ...outputs.map(({ path }) => path)]);
  return files
    .filter(({ path }) => !copied.has(path.replace(/\.map$/, '')))
    .map(({ path, source, text }) => ({
      path,
      source,
      owners: owners.get(source) ?? layout.inputs,
      content: contentOf(text),
      executable: false,
    }));
}
