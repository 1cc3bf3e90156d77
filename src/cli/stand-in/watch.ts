// `coffee --watch`. It is told only that something may have changed, and asks the disk what did.
import { Observer } from '../../build/watch/observer.js';
import { isSource } from '../../source/extensions.js';
import { printFailure } from './failure.js';
import type { Session } from './session.js';
import { disk, findSources, isSkippedFolder, type Source } from './sources.js';

/** Editors save in several steps. */
const SETTLING_MS = 25;

type Stamps = Map<string, { source: Source; stamp: string }>;

function stampsOf(sources: Source[]): Stamps {
  const stampOf = (path: string): string => {
    const stats = disk.stat(path);
    return `${stats?.mtimeMs} ${stats?.size} ${stats?.ino}`;
  };
  return new Map(sources.map((source) => [source.path, { source, stamp: stampOf(source.path) }]));
}

/** Handles every source, and from then on those that change. */
export async function watchSources(paths: string[], session: Session): Promise<void> {
  let known: Stamps = new Map();
  let timer: NodeJS.Timeout | undefined;

  function update(): void {
    const { sources } = findSources(paths, session.runs);
    const [before, now] = [known, stampsOf(sources)];
    known = now;
    const removed = [...before.values()].filter(({ source }) => !now.has(source.path));
    const due = sources.filter(({ path }) => before.get(path)?.stamp !== now.get(path)?.stamp);
    for (const { source } of removed) session.handleRemoved(source);
    if (due.length + removed.length > 0) session.handleFiles(due, sources);
  }

  const observer = new Observer(() => {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLING_MS);
  }, printFailure);
  const folders = paths.filter((path) => disk.stat(path)?.isDirectory());
  await observer.follow({
    folders,
    skip: (path, isFolder) => (isFolder ? isSkippedFolder(path) : !isSource(path)),
    treeKey: '',
    places: [],
    dependencies: paths.filter((path) => !folders.includes(path)),
  });
  update();
}
