import { isNodeModule, withRuntimeImports } from '../project/runtime-graph.js';
import { loadPackage } from '../source/load-package.js';
import type { RewriteContext } from './context.js';

const quote = JSON.stringify;

const MAY_BE_GLOBAL =
  /^(?:[A-Z]|(?:set|clear|parse|is|encode|decode|request|cancel|queue|structured)[A-Z]|(?:console|process|fetch|crypto|performance|document|window)$)/;

const LOAD =
  '(modules, loaded = {}) => function load(name) { ' +
  'if (!loaded[name]) modules[name](loaded[name] = {}, load); return loaded[name].exports; }';

const required = (name: string): string => `require(${quote(name)})`;

/** An object with a function to define each of these runtime modules, and each that they import. */
function tableOf(names: Iterable<string>, nodeModule: (name: string) => string): string {
  const texts = loadPackage<Record<string, string>>('#runtime/inline.json');
  const definitions = withRuntimeImports(names).map((name) =>
    isNodeModule(name)
      ? `${quote(name)}: (module) => { module.exports = ${nodeModule(name)}; }`
      : `${quote(name)}: (module, require) => { ${texts[name]} }`,
  );
  return `{ ${definitions.join(', ')} }`;
}

/** A function that gives the exports of any of these runtime modules, as an expression that needs only `require`. */
export const detachedRuntime = (names: Iterable<string>): string => `(${LOAD})(${tableOf(names, required)})`;

/** Statements that hold runtime modules in the output itself, and define `loader(name)` to give one's exports. */
export function inlineRuntime(names: string[], loader: string, context: RewriteContext): string[] {
  const imports: string[] = [];
  const imported = (name: string): string => {
    const local = context.freshName(name.replace(/\W/g, '_'));
    imports.push(`import ${local} from ${quote(name)}`);
    return local;
  };
  const table = tableOf(names, context.compilation.format === 'esm' ? imported : required);
  // The runtime shares the program's scope, where a variable such as `Map` would hide the global.
  const hidden = [...context.facts.allScopes.top.bindings.keys()].filter(
    (name) => MAY_BE_GLOBAL.test(name) && table.includes(name),
  );
  const modules = hidden.length > 0 ? `(({ ${hidden.join(', ')} }) => (${table}))(globalThis)` : table;
  return [...imports, `const ${loader} = (${LOAD})(${modules})`];
}
