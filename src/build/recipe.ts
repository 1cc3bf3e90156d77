import type { InternalOptions } from '../project/options.js';
import type { Recipe } from './compiled.js';
import type { Settings } from './settings/settings.js';

export function recipeOf(settings: Settings, options: InternalOptions, link: Recipe['link']): Recipe {
  const { root, cwd, bounds, appsDirectory, given } = settings;
  return { root, cwd, bounds, appsDirectory, given, options, link };
}
