import { dirname, resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import type { Footprint } from '../builder.js';
import { isWithin } from '../../project/output-paths.js';
import type { Skip } from '../skip.js';
import { Poller } from './poller.js';

/** Says when anything that a build depended on may have changed. Source folders have events; the rest is polled. */
export class Observer {
  private tree: FSWatcher | undefined;
  private treeKey = '';
  private readonly others = new Poller('content', () => this.onChange());
  private readonly places = new Poller('identity', () => this.onChange());
  private readonly roots = new Poller('identity', () => {
    // The watches of a folder that was replaced belong to the old one.
    this.treeKey = '';
    this.onChange();
  });

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Tells whether it now watches something new, which may have changed between the build and now. */
  async follow({ folders, skip, treeKey, places, dependencies }: Footprint): Promise<boolean> {
    const others = dependencies.filter((path) => !isCovered(path, folders, skip));
    const grew = [this.others.follow(others), this.places.follow(places)].includes(true);
    this.roots.follow(folders);
    const key = JSON.stringify([folders, treeKey]);
    if (key === this.treeKey) return grew;
    this.treeKey = key;
    await this.tree?.close();
    this.tree = folders.length > 0 ? await this.watchTree(folders, skip) : undefined;
    return true;
  }

  async close(): Promise<void> {
    this.others.close();
    this.places.close();
    this.roots.close();
    await this.tree?.close();
  }

  private async watchTree(folders: string[], skip: Skip): Promise<FSWatcher> {
    const { watch } = await import('chokidar');
    const isSkipped = (path: string, isFolder: boolean): boolean => !folders.includes(path) && skip(path, isFolder);
    const tree = watch(folders, {
      ignored: (path, stats) => stats !== undefined && isSkipped(resolve(path), stats.isDirectory()),
      ignoreInitial: true,
      // The build reports what it cannot read.
      ignorePermissionErrors: true,
      // Every build looks at the disk afresh, so events need not wait to be paired up.
      atomic: false,
    });
    tree.on('all', this.onChange).on('error', this.onError);
    // A change of mode or of a link's target has only a raw event.
    tree.on('raw', (_, name, details) => {
      // The name starts at the folder that the system watches. Polling gives a whole path instead.
      const { watchedPath = '' } = (details ?? {}) as { watchedPath?: string };
      if (!name || !skip(resolve(watchedPath, name), false)) this.onChange();
    });
    await new Promise<void>((ready) => tree.once('ready', ready));
    return tree;
  }
}

/** Whether the events of the source folders tell of this path. */
function isCovered(path: string, folders: string[], skip: Skip): boolean {
  const folder = folders.find((each) => isWithin(each, path));
  if (!folder) return false;
  for (let at = path; at !== folder; at = dirname(at)) if (skip(at, true) || skip(at, false)) return false;
  return true;
}
