import type * as Prettier from 'prettier';
import { loadPackage } from '../source/load-package.js';

const prettier = (): typeof Prettier => loadPackage<typeof Prettier>('prettier');

/** Those of the place where a file will be, or else those of its source's folder. */
export async function prettierSettingsFor(places: string[]): Promise<Prettier.Options> {
  for (const place of places) {
    if (await prettier().resolveConfigFile(place)) return (await settingsAt(place)) ?? {};
  }
  return (await settingsAt(places[0])) ?? (await settingsAt(places[places.length - 1])) ?? {};
}

const settingsAt = (path: string): Promise<Prettier.Options | null> =>
  prettier().resolveConfig(path, { editorconfig: true });

export function format(code: string, path: string, settings: Prettier.Options): Promise<string> {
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
