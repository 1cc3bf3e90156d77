import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { PluginContext } from 'rollup';
import { createVitePlugin } from 'unplugin';
import type { Plugin } from 'vite';
import { isSource, SOURCE_EXTENSIONS } from '../source/extensions.js';
import { BundleCompiler, PLUGIN_NAME, sourcePathOf, type BundledModule } from './bundlers/compiler.js';
import type { PluginOptions } from './bundlers/options.js';
import { deliver, resolveSource } from './bundlers/rollup-hooks.js';

/** Vite's own, which setting the option would replace. */
const DEFAULT_EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];

const SCRIPT_ADDRESS = /<script\b[^>]*?\ssrc\s*=\s*(?:"([^"?]*)|'([^'?]*)|([^\s>?]*))/gi;

/** The source files that a page's script elements name. */
function scriptsOf(html: string, page: string, root: string): string[] {
  return [...html.matchAll(SCRIPT_ADDRESS)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter(isSource)
    .map((address) => join(address.startsWith('/') ? root : dirname(page), address))
    .filter((path) => existsSync(path))
    .map((path) => realpathSync(path));
}

/** Lets Vite and vitest serve and bundle source files. */
export default function rewc(options?: PluginOptions): Plugin {
  const compiler = new BundleCompiler(options);
  const entries = new Set<string>();
  let isServing = false;
  /** What the dev server was last given of each module, in each of its environments. */
  const served = new Map<string, Map<string, BundledModule>>();

  function isOutdated({ code, errors, watched, answers }: BundledModule, id: string, changedFile: string): boolean {
    const isTouched =
      Object.values(watched).some((paths) => paths.includes(changedFile)) || !compiler.stillHold(answers);
    if (errors.length > 0) return isTouched || changedFile === sourcePathOf(id);
    // An import is watched too, and an edit that leaves its importer's code alone must not reload that.
    const path = isTouched && sourcePathOf(id);
    return !!path && compiler.compile(path, entries.has(path)).code !== code;
  }

  const vite: Partial<Plugin> = {
    config: ({ resolve: given }) => ({
      // Vite appends a list to the user's.
      resolve: { extensions: [...(given?.extensions ? [] : DEFAULT_EXTENSIONS), ...SOURCE_EXTENSIONS] },
      // A worker is bundled by itself, with plugins of its own.
      worker: { plugins: () => [rewc(options)] },
    }),
    configResolved({ root, command }) {
      compiler.root = resolve(root);
      isServing = command === 'serve';
    },
    configureServer({ middlewares }) {
      // Vite knows a script with an unknown ending by this header. Browsers send it only to secure origins, and give
      // it other values for workers.
      middlewares.use(({ url = '', headers }, _, next) => {
        const isScript = /^$|work(?:er|let)$/.test(headers['sec-fetch-dest'] ?? '');
        if (isScript && isSource(url.split('?')[0])) headers['sec-fetch-dest'] = 'script';
        next();
      });
    },
    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        for (const path of scriptsOf(html, filename, compiler.root)) entries.add(path);
      },
    },
    buildStart: () => compiler.forget(),
    watchChange: () => compiler.forget(),
    resolveId: resolveSource,
    load(id) {
      const path = sourcePathOf(id);
      if (!path) return null;
      if (isServing ? /[?&]worker_file\b/.test(id) : this.getModuleInfo(id)?.isEntry) entries.add(path);
      const module = compiler.compile(path, entries.has(path));
      const { file, missing } = module.watched;
      // The dev server takes a watched file for an import, so it must exist.
      for (const each of isServing ? file : [...file, ...missing]) this.addWatchFile(each);
      const { name } = this.environment;
      if (isServing) served.set(name, (served.get(name) ?? new Map()).set(id, module));
      const { code, map } = deliver(this as unknown as PluginContext, path, module);
      return { code, map: JSON.stringify(map), moduleType: 'js' };
    },
    // Vite's own graph has neither the files that were only looked for nor those of a module that failed.
    hotUpdate({ file, modules }) {
      const { name, moduleGraph, hot } = this.environment;
      const changed = [...(served.get(name) ?? [])].flatMap(([id, module]) => {
        if (!isOutdated(module, id, resolve(file))) return [];
        const node = moduleGraph.getModuleById(id);
        // Vite sends no update for a module that it has never managed to load.
        if (node?.isSelfAccepting === undefined && module.errors.length > 0) hot.send({ type: 'full-reload' });
        return node ?? [];
      });
      for (const node of changed) moduleGraph.invalidateModule(node);
      return changed.length > 0 ? [...new Set([...modules, ...changed])] : undefined;
    },
  };
  return createVitePlugin<undefined>(() => ({ name: PLUGIN_NAME, vite }))() as Plugin;
}
