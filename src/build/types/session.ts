// A running TypeScript, and the program that it holds. In `watch` it lasts, and is told what has changed.
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type * as Async from 'typescript-7/async';
import type * as FileSystem from 'typescript-7/fs';
import { isWithin } from '../../project/output-paths.js';
import type { BuildContext } from '../context.js';
import { configFor, type Config } from './config.js';
import type { TypeScript } from './find-typescript.js';

const PING_MS = 500;

export class Session {
  readonly api: Async.API;
  config: Config | undefined;
  /** The digest of each of the program's files, other than those of packages. */
  readonly digests = new Map<string, string | undefined>();
  private snapshot: Promise<Async.Snapshot> | undefined;

  constructor(
    readonly typescript: TypeScript,
    cwd: string,
  ) {
    this.api = new (typescript.load<typeof Async>('async').API)({ cwd, runExternalCode: true });
  }

  /** Settles once TypeScript has been asked, so that it works while the build does. */
  async update(files: string[], generation: number, context: BuildContext): Promise<void> {
    // Its first answer shows that it has started.
    const [config] = await Promise.all([
      configFor(this.api, files, generation, context),
      this.api.parseCommandLine([]),
    ]);
    const earlier = await this.snapshot;
    const isNew = config.text !== this.config?.text;
    const changed = [...this.digests].filter(([path, digest]) => context.digests.stateOf(path)?.digest !== digest);
    if (!isNew && changed.length === 0) return;
    const fileSystem = this.typescript
      .load<typeof FileSystem>('fs')
      .createFileSystemLayer([[config.path, config.text]]);
    const isWide = isNew || changed.some(([path]) => path.endsWith('.json') || !context.digests.stateOf(path));
    const fileNotifications = isWide ? { invalidateAll: true } : { changed: changed.map(([path]) => path) };
    const closeProjects = this.config && this.config.path !== config.path ? [this.config.path] : [];
    this.snapshot = earlier
      ? earlier.update({
          openProjects: [config.path],
          closeProjects,
          fileSystem,
          fileNotifications,
          ensurePrograms: true,
        })
      : this.api.createSnapshot({ openProjects: [config.path], fileSystem });
    this.snapshot.then(() => earlier?.dispose()).catch(() => {});
    this.config = config;
    for (const path of [...files, ...this.digests.keys()])
      this.digests.set(path, context.digests.stateOf(path)?.digest);
    await setImmediate();
  }

  async program(): Promise<Async.Program> {
    const found = (await this.snapshot)?.getConfiguredProject(this.config?.path ?? '');
    if (!found) throw new Error('it did not open the project');
    return found.program;
  }

  /** Notes the program's files, and gives all of them. */
  async follow(program: Async.Program, { digests, settings }: BuildContext): Promise<string[]> {
    const lists = await Promise.all([program.getSourceFileNames(), program.getConfigFileNames()]);
    const all = lists
      .flat()
      .map((path) => resolve(path))
      .filter((path) => path !== this.config?.path);
    const isOwn = (path: string): boolean =>
      !/[\\/]node_modules[\\/]/.test(isWithin(settings.root, path) ? path.slice(settings.root.length) : path);
    for (const path of all.filter(isOwn))
      if (!this.digests.has(path)) this.digests.set(path, digests.stateOf(path)?.digest);
    return all;
  }

  /** TypeScript's client never answers a request that was open when its process died, but it refuses a later one. */
  whileAlive<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const timer = setInterval(() => void this.api.parseCommandLine([]).catch(fail), PING_MS);
      const fail = (error: unknown): void => (clearInterval(timer), reject(error));
      work.then((result) => (clearInterval(timer), resolve(result)), fail);
    });
  }

  async close(): Promise<void> {
    await this.whileAlive(this.api.close()).catch(() => {});
  }
}
