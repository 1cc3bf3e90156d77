import { buildFailed, cannotWatch } from '../../diagnostics/catalog/build.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Builder } from '../builder.js';
import { aboutFile, reasonOf } from '../problems.js';
import { NO_WORK, type BuildResult, type OnProgress } from '../result.js';
import { checkOptions } from '../settings/check-options.js';
import type { BuildOptions } from '../settings/settings.js';
import { Observer } from './observer.js';

export interface Watcher {
  /** Settles when the first build is done and changes are being watched. */
  readonly ready: Promise<void>;
  /** Stops watching, after the build in progress. */
  close(): Promise<void>;
}

/** Long enough to see the steps of one save as one change. */
const QUIET_MS = 10;
/** A stream of changes that never pauses must not put the build off for ever. */
const LONGEST_WAIT_MS = 300;
const CACHE_DELAY_MS = 2000;
const RETRY_MS = 2000;

/** Builds, then keeps the output current. `onBuild` hears of the first build, and of each that made a difference. */
export function watch(options: BuildOptions = {}, onBuild: (result: BuildResult) => void = () => {}): Watcher {
  const loop = new WatchLoop(new Builder(checkOptions(options)), (result) => onBuild(result));
  return { ready: loop.ready, close: () => loop.close() };
}

/** `isSameCode` tells that no source and no diagnostic has changed since the last build, so only other files have. */
type Listener = (result: BuildResult, isSameCode: boolean) => void;

export class WatchLoop implements Watcher {
  readonly ready: Promise<void>;
  private readonly observer = new Observer(
    () => this.schedule(),
    (error) => this.warn(error),
  );
  /** The builds, one after another. */
  private queue: Promise<void>;
  private waitingSince: number | undefined;
  private buildTimer: NodeJS.Timeout | undefined;
  private cacheTimer: NodeJS.Timeout | undefined;
  private warning: Diagnostic | undefined;
  private lastReport: string | undefined;
  private closed = false;

  constructor(
    private readonly builder: Builder,
    private readonly onBuild: Listener,
    private readonly onProgress?: OnProgress,
  ) {
    this.ready = this.queue = this.build().catch((error) => this.fail(error));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
    clearTimeout(this.buildTimer);
    clearTimeout(this.cacheTimer);
    await this.observer.close();
    await this.builder.close();
    this.builder.saveCache();
  }

  private schedule(delay = QUIET_MS): void {
    if (this.closed) return;
    if (delay === QUIET_MS && Date.now() - (this.waitingSince ??= Date.now()) > LONGEST_WAIT_MS) return;
    clearTimeout(this.buildTimer);
    this.buildTimer = setTimeout(() => {
      this.waitingSince = undefined;
      this.queue = this.queue.then(() => (this.closed ? undefined : this.build())).catch((error) => this.fail(error));
    }, delay);
  }

  private async build(): Promise<void> {
    const { result, footprint, foundNewSource, couldNotWrite } = await this.builder.run({
      onProgress: this.onProgress,
    });
    if (await this.observer.follow(footprint())) this.schedule();
    // Nothing announces that a full disk has room again.
    else if (couldNotWrite && this.waitingSince === undefined) this.schedule(RETRY_MS);
    clearTimeout(this.cacheTimer);
    this.cacheTimer = setTimeout(() => this.builder.saveCache(), CACHE_DELAY_MS);

    if (this.warning) result.diagnostics.push(this.warning);
    this.announce(result, foundNewSource);
  }

  private announce(result: BuildResult, foundNewSource = false): void {
    const report = JSON.stringify([result.ok, result.diagnostics]);
    const isSameCode = !foundNewSource && report === this.lastReport;
    const isNews = !isSameCode || result.written.length + result.removed.length > 0;
    this.lastReport = report;
    // Outside the queue, so that a listener that throws does not stop later builds.
    if (isNews) queueMicrotask(() => this.onBuild(result, isSameCode));
  }

  private fail(error: unknown): void {
    this.announce({ ...NO_WORK, ok: false, diagnostics: [aboutFile('.', buildFailed(reasonOf(error)))] });
    this.schedule(RETRY_MS);
  }

  private warn(error: unknown): void {
    this.warning ??= aboutFile((error as NodeJS.ErrnoException).path ?? '.', cannotWatch(reasonOf(error)));
    this.schedule();
  }
}
