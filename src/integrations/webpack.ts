import { createWebpackPlugin, type UnpluginOptions } from 'unplugin';
import type { Compiler, Module, WebpackPluginInstance } from 'webpack';
import type { Facts } from '../build/cache/facts.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isSource, SOURCE_EXTENSIONS } from '../source/extensions.js';
import { BundleCompiler, PLUGIN_NAME, sourcePathOf, withAbsoluteSources } from './bundlers/compiler.js';
import type { PluginOptions } from './bundlers/options.js';
import { renderDiagnostics } from './compile-error.js';

/** webpack prints the stack of a loader's error, and its `loc` only if the error is one of webpack's own. */
function errorOf(diagnostic: Diagnostic, { webpack }: Compiler): InstanceType<typeof webpack.WebpackError> {
  const { line, column, endLine, endColumn } = diagnostic;
  const error = new webpack.WebpackError(renderDiagnostics([diagnostic]).trimEnd());
  error.loc = { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
  error.hideStack = true;
  return error;
}

/** A resource without its query and fragment. webpack puts a null before a `#` or `?` that is part of a name. */
const pathOf = (resource: string): string => resource.replace(/\0(.)|[?#].*/gs, '$1');

const sourceOf = (resource: string): string | undefined => sourcePathOf(pathOf(resource));

/** webpack keeps these with a module, in its cache on disk too. */
const notesOn = ({ buildInfo = {} }: Module): { rewcAnswers?: Facts } => buildInfo as object;

function createHooks(compiler: BundleCompiler): UnpluginOptions {
  const entries = new Set<string>();
  return {
    name: PLUGIN_NAME,
    // Before the user's own loaders, which then see JavaScript.
    enforce: 'pre',
    webpack({ webpack, context, options: { resolve }, hooks }) {
      compiler.root = context;
      resolve.extensions = [...new Set([...(resolve.extensions ?? ['...']), ...SOURCE_EXTENSIONS])];
      hooks.compile.tap(PLUGIN_NAME, () => compiler.forget());
      hooks.compilation.tap(PLUGIN_NAME, (compilation) =>
        webpack.NormalModule.getCompilationHooks(compilation).needBuild.tap(PLUGIN_NAME, (module) => {
          const answers = notesOn(module).rewcAnswers;
          return (answers && !compiler.stillHold(answers)) || undefined;
        }),
      );
      hooks.normalModuleFactory.tap(PLUGIN_NAME, (factory) =>
        factory.hooks.afterResolve.tap(PLUGIN_NAME, ({ dependencies, createData }) => {
          const entry = dependencies.some(({ type }) => type === 'entry') && sourceOf(createData.resource ?? '');
          if (entry) entries.add(entry);
        }),
      );
    },
    loadInclude: (id) => isSource(id.split('?')[0]),
    load(id) {
      const path = sourceOf(id);
      const native = this.getNativeBuildContext?.();
      if (!path || native?.framework !== 'webpack' || !native.loaderContext) return null;
      const { loaderContext: loader } = native;
      const { code, map, errors, warnings, watched, answers } = compiler.compile(path, entries.has(path));
      for (const file of watched.file) loader.addDependency(file);
      for (const file of watched.missing) loader.addMissingDependency(file);
      const module = loader._module;
      if (module) notesOn(module).rewcAnswers = answers;
      const located = (each: Diagnostic) => Object.assign(errorOf(each, native.compiler), { module });
      for (const error of errors) module?.addError(located(error));
      for (const warning of warnings) module?.addWarning(located(warning));
      // webpack may emit a bundle in spite of errors, and that must not run as if all were well.
      if (errors.length > 0) return `throw new SyntaxError(${JSON.stringify(renderDiagnostics(errors))});`;
      return { code, map: map && withAbsoluteSources(map, path) };
    },
  };
}

/** Lets webpack bundle source files. */
export default function rewc(options?: PluginOptions): WebpackPluginInstance {
  const compiler = new BundleCompiler(options);
  return createWebpackPlugin<undefined>(() => createHooks(compiler))();
}
