import { Builder } from './builder.js';
import type { BuildResult } from './result.js';
import { checkOptions } from './settings/check-options.js';
import type { BuildOptions } from './settings/settings.js';

/** Does what `rewc build` does, without printing or exiting. A bad project gives diagnostics, never a rejection. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const builder = new Builder(checkOptions(options));
  const { result } = await builder.run().finally(() => builder.close());
  builder.saveCache();
  return result;
}
