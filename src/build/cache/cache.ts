import { isAbsolute, join } from 'node:path';
import type { Disk } from '../../host/disk.js';
import type { Compiled, Content, Job, Recipe } from '../compiled.js';
import { givenBy } from '../context-names.js';
import { digest, isIntact, isScript } from '../digest.js';
import type { Stamps } from '../file-digests.js';
import { AtomicWriter } from '../output/atomic-writer.js';
import { toPortable } from '../paths.js';
import { readRelease } from '../release.js';
import type { FactFinder } from './facts.js';
import { pack, unpack, type Entries, type ScriptGlobals } from './pack.js';
import type { SummaryEntries } from './summaries.js';

/** All that a recipe and a list of inputs decide about the output, with nothing in it that depends on the machine. */
export function describeBuild({ root, options, given, link, extent }: Recipe, inputs: string[]): string {
  // Other targets name the runtime by its absolute path.
  if (options.target?.kind !== 'folder') return JSON.stringify([options, given, link, inputs]);
  const portable = (key: string, value: unknown): unknown => {
    // Only the files that use an installed app depend on where it is, and their facts say so.
    if (key === 'appsDirectory') return undefined;
    return typeof value === 'string' && isAbsolute(value) ? toPortable(root, value) : value;
  };
  return JSON.stringify(
    [{ ...options, define: JSON.stringify(options.define) }, given, link, inputs, extent],
    portable,
  );
}

/** The loader saves a cache for each file, and must not list their folder each time. */
const swept = new Set<string>();

/** Reading fewer files than this again costs less than saving their stamps. */
const FEWEST_STAMPS = 50;

/** What earlier runs of one build compiled. A cache is only ever a short cut, so none of its failures is reported. */
export class Cache {
  private entries: Entries = new Map();
  summaries: SummaryEntries = new Map();
  scriptGlobals: ScriptGlobals = new Map();
  stamps: Stamps = new Map();
  private changed = false;
  private readonly key: string;
  private readonly name: string;

  /**
   * There is one file for each `place`, so that other options or another release replace it instead of piling up.
   * With no `folder`, the cache is in memory only.
   */
  constructor(
    readonly description: string,
    place: string,
    private readonly root: string,
    private readonly folder: string | undefined,
    private readonly disk: Disk,
  ) {
    this.key = JSON.stringify(readRelease()) + description;
    this.name = `${digest(place)}.pack`;
    if (folder) this.load(join(folder, this.name));
  }

  /** What the files gave to contexts when they were last built, which is the best guess at what they give now. */
  get givenNames(): string[] {
    return givenBy(this.entries.values());
  }

  /** `digestOf` a file tells whether the source is the same, and whether the output is in place already. */
  find(job: Job, digestOf: (path: string) => string | undefined, finder: FactFinder): Compiled | undefined {
    const { source, output, format } = job;
    const entry = this.entries.get(source);
    if (!entry || (format && format !== entry.format)) return undefined;
    if (entry.sourceDigest !== digestOf(source) || !finder.stillHold(entry.facts)) return undefined;
    // What will not be written need not be checked. A script may be written just to make it executable.
    const isUsable = (content: Content | undefined, path: string): boolean =>
      !content || (!isScript(content) && digestOf(path) === content.digest) || isIntact(content);
    return isUsable(entry.code, output) && isUsable(entry.map, `${output}.map`) ? entry : undefined;
  }

  /**
   * Keeps these results and no others, and tells whether any is new.
   * Failures are left out, since some, such as a time limit, may not recur.
   */
  keep(results: Entries, summaries: SummaryEntries): boolean {
    this.changed ||= [...summaries].some(([key, entry]) => this.summaries.get(key) !== entry);
    this.summaries = summaries;
    const good = [...results].filter(([, compiled]) => compiled.code);
    const hasNew = good.some(([path, each]) => this.entries.get(path) !== each);
    this.changed ||= hasNew || good.length !== this.entries.size;
    this.entries = new Map(good);
    return hasNew;
  }

  keepScriptGlobals(current: ScriptGlobals): void {
    this.changed ||= [...current.keys()].some((key) => !this.scriptGlobals.has(key));
    this.scriptGlobals = current;
  }

  keepStamps(current: Stamps): void {
    let fresh = 0;
    current.forEach((stamp, path) => (fresh += this.stamps.get(path) === stamp ? 0 : 1));
    this.changed ||= fresh >= FEWEST_STAMPS;
    this.stamps = current;
  }

  save(): void {
    if (!this.folder || !this.changed) return;
    this.changed = false;
    try {
      const writer = new AtomicWriter(this.folder, this.disk);
      if (!swept.has(this.folder)) writer.sweep();
      swept.add(this.folder);
      const { entries, summaries, scriptGlobals } = this;
      const stamps: Stamps = this.stamps.size >= FEWEST_STAMPS ? this.stamps : new Map();
      writer.write(
        join(this.folder, this.name),
        pack({ entries, summaries, scriptGlobals, stamps }, this.key, this.root),
      );
    } catch {
      // The next build compiles again.
    }
  }

  private load(path: string): void {
    try {
      Object.assign(this, unpack(this.disk.read(path), this.key, this.root));
    } catch {
      // Every look-up misses.
    }
  }
}
