import { basename, join } from 'node:path';
import type * as Prettier from 'prettier';
import { loadPackage } from '../source/load-package.js';

const prettier = (): typeof Prettier => loadPackage<typeof Prettier>('prettier');

export class Formatter {
  /** The settings that Prettier has taken without an error. */
  private readonly tried = new Set<string>();

  constructor(private readonly readsSettings: boolean) {}

  /** With the settings of the place where a file will be, or else those of its source's folder. Throws if they are bad. */
  async forFile(path: string, sourceFolder: string): Promise<(code: string) => Promise<string>> {
    const settings = this.readsSettings ? await settingsFor([path, join(sourceFolder, basename(path))]) : {};
    const key = JSON.stringify(settings);
    if (!this.tried.has(key)) await format(';', path, settings);
    this.tried.add(key);
    return (code) => format(code, path, settings);
  }
}

async function settingsFor(places: [string, string]): Promise<Prettier.Options> {
  for (const place of places) {
    if (await prettier().resolveConfigFile(place)) return (await settingsAt(place)) ?? {};
  }
  return (await settingsAt(places[0])) ?? (await settingsAt(places[1])) ?? {};
}

const settingsAt = (path: string): Promise<Prettier.Options | null> =>
  prettier().resolveConfig(path, { editorconfig: true });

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
