// What the project's tools get when they ask for CoffeeScript.
import { sectionsWith, type Manifest } from '../manifest.js';
import type { Replacement } from './package-files.js';
import { HOME } from './record.js';

export interface Override {
  /** The keys that lead to it, from the outermost dependent. */
  path: string[];
  npm: string;
  pnpm: string;
}

/** These edit and compile CoffeeScript's own nodes. rewc cannot help them, and a later version's nodes break them. */
const TREE_EDITORS = ['coffee-coverage'];

export function overridesFor({ name, major, olderSeries }: Replacement, manifest: Manifest): Override[] {
  // A tool that asks for the other major version, or for one that registers itself, keeps the original.
  const selector = `${name}@${major === 2 ? '^2.0.0' : '^1.7.0'}`;
  const overrides = [{ path: [selector], npm: `$${name}`, pnpm: `link:${HOME}/${name}` }];
  if (!olderSeries) return overrides;
  const editors = TREE_EDITORS.filter((tool) => sectionsWith(tool, manifest).length > 0);
  return [...overrides, ...editors.map((tool) => ({ path: [tool, selector], npm: olderSeries, pnpm: olderSeries }))];
}
