import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Settings } from '../../build/settings/settings.js';
import type { RenderOptions } from '../../runtime/markup/render.js';
import { isSource } from '../../source/extensions.js';
import type { Report } from '../loader/install.js';
import { forgetSources, loadSource } from '../loader/load-source.js';
import { hookRequire } from '../loader/require-hook.js';
import { Page } from './page.js';

const { cache, extensions } = createRequire(import.meta.url);

/** Compiles pages and the source that they import, and keeps them. */
export class Pages {
  private readonly pages = new Map<string, Page>();
  /** What each file was like when it was loaded. */
  private readonly stamps = new Map<string, string>();
  /** The source files that pages brought into Node's cache. What the application had loaded is not ours to drop. */
  private readonly imported = new Set<string>();

  /** `report` hears of warnings. */
  constructor(
    private readonly settings: Settings,
    private readonly report: Report,
  ) {
    // `rewc run` and `rewc/register` stay in charge if they are there.
    if (!extensions['.coffee']) hookRequire(settings, { onWarnings: report });
  }

  async render(path: string, data: object, options?: RenderOptions): Promise<string> {
    return (this.pages.get(path) ?? this.load(path)).render(data, options);
  }

  /** Renders from the files as they are now. */
  renderAfresh(path: string, data: object): Promise<string> {
    if ([...this.stamps].some(([file, stamp]) => stampOf(file) !== stamp)) this.forget();
    const before = new Set(Object.keys(cache));
    // A page's imports are loaded by the time that the promise is returned.
    const rendering = this.render(path, data);
    for (const file of Object.keys(cache)) {
      if (before.has(file) || !isSource(file)) continue;
      this.imported.add(file);
      this.stamp([file, ...loadSource(file, 'cjs', this.settings).dependencies]);
    }
    return rendering;
  }

  private load(path: string): Page {
    const realPath = realpathSync(path);
    this.stamp([path]);
    const { code, warnings, dependencies } = loadSource(realPath, 'cjs', this.settings);
    if (warnings.length > 0) this.report(warnings);
    this.stamp(dependencies);
    const page = new Page(realPath, code);
    this.pages.set(path, page);
    return page;
  }

  private stamp(files: string[]): void {
    for (const file of files) if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
  }

  private forget(): void {
    for (const file of this.imported) Reflect.deleteProperty(cache, file);
    forgetSources();
    this.imported.clear();
    this.stamps.clear();
    this.pages.clear();
  }
}

function stampOf(file: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return 'missing';
  }
}
