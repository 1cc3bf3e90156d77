import type { NodeHost } from '../host/node-host.js';
import type { Cache } from './cache/cache.js';
import type { FactFinder } from './cache/facts.js';
import type { Recipe } from './compiled.js';
import type { FileDigests } from './file-digests.js';
import type { Layout } from './layout.js';
import type { Problems } from './problems.js';
import type { OnProgress } from './result.js';
import type { Settings } from './settings/settings.js';

/** What the steps of one build share. */
export interface BuildContext {
  settings: Settings;
  layout: Layout;
  recipe: Recipe;
  host: NodeHost;
  finder: FactFinder;
  cache: Cache;
  digests: FileDigests;
  problems: Problems;
  onProgress?: OnProgress;
}
