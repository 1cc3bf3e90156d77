import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import { BundleCompiler, PLUGIN_NAME, sourcePathOf } from './bundlers/compiler.js';
import type { PluginOptions } from './bundlers/options.js';
import { deliver, resolveSource } from './bundlers/rollup-hooks.js';

/** Lets Rollup bundle source files. */
export default function rewc(options?: PluginOptions): Plugin {
  const compiler = new BundleCompiler(options);
  const rollup: Partial<Plugin> = {
    buildStart: () => compiler.forget(),
    resolveId: resolveSource,
    load(id) {
      const path = sourcePathOf(id);
      if (!path) return null;
      const module = compiler.compile(path, this.getModuleInfo(id)?.isEntry ?? false);
      for (const file of [...module.watched.file, ...module.watched.missing]) this.addWatchFile(file);
      return deliver(this, path, module);
    },
  };
  return createRollupPlugin<undefined>(() => ({ name: PLUGIN_NAME, rollup }))() as Plugin;
}
