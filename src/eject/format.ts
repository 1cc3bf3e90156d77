import { basename, dirname, join } from 'node:path';
import type * as Prettier from 'prettier';
import { ancestorsOf } from '../build/paths.js';
import type { Host } from '../source/host.js';
import { loadPackage } from '../source/load-package.js';

const prettier = (): typeof Prettier => loadPackage<typeof Prettier>('prettier');

export class Formatter {
  /** The settings that Prettier has taken without an error. */
  private readonly tried = new Set<string>();
  private readonly settingsFiles = new Map<string, Promise<string | null>>();

  constructor(
    private readonly host: Host,
    private readonly readsSettings: boolean,
  ) {}

  /** With the settings of the place where a file will be, or else those of its source's folder. Throws if they are bad. */
  async forFile(path: string, sourceFolder: string, isCommonJs: boolean): Promise<(code: string) => Promise<string>> {
    const settings = this.readsSettings ? await this.settingsFor([path, join(sourceFolder, basename(path))]) : {};
    const key = JSON.stringify(settings);
    if (!this.tried.has(key)) await format(';', path, settings);
    this.tried.add(key);
    // The ending tells Prettier that `await` may be a name.
    return (code) => format(code, isCommonJs ? path.replace(/\.js$/, '.cjs') : path, settings);
  }

  private async settingsFor(places: string[]): Promise<Prettier.Options> {
    for (const place of places) {
      const config = await this.settingsFileOf(dirname(place));
      if (config) return (await prettier().resolveConfig(place, { config, editorconfig: true })) ?? {};
    }
    for (const place of places) {
      const settings =
        this.hasEditorConfig(dirname(place)) && (await prettier().resolveConfig(place, { editorconfig: true }));
      if (settings) return settings;
    }
    return {};
  }

  /** Prettier would search again for each file, which took a third of the time. */
  private async settingsFileOf(folder: string): Promise<string | null> {
    const known = this.settingsFiles.get(folder) ?? prettier().resolveConfigFile(join(folder, 'file.js'));
    this.settingsFiles.set(folder, known);
    return known;
  }

  private hasEditorConfig(folder: string): boolean {
    return ancestorsOf(folder).some((each) => this.host.kindOf(join(each, '.editorconfig')));
  }
}

function format(code: string, path: string, settings: Prettier.Options): Promise<string> {
  return prettier().format(code, {
    ...settings,
    filepath: path,
    parser: /\.[cm]?tsx?$/.test(path) ? 'typescript' : 'babel',
    // These would change the text of a template, or whether the file is formatted at all.
    embeddedLanguageFormatting: 'off',
    requirePragma: false,
    rangeStart: 0,
    rangeEnd: Infinity,
  });
}
