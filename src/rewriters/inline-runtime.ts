import { isNodeModule, withRuntimeImports } from '../project/runtime-graph.js';
import { loadPackage } from '../source/load-package.js';
import type { RewriteContext } from './context.js';

const quote = JSON.stringify;

const MAY_BE_GLOBAL =
  /^(?:[A-Z]|(?:set|clear|parse|is|encode|decode|request|cancel|queue|structured)[A-Z]|(?:console|process|fetch|crypto|performance|document|window)$)/;

/** Statements that hold runtime modules in the output itself, and define `loader(name)` to give one's exports. */
export function inlineRuntime(names: string[], loader: string, context: RewriteContext): string[] {
  const texts = loadPackage<Record<string, string>>('#runtime/inline.json');
  const imports: string[] = [];
  const definitions = withRuntimeImports(names).map((name) => {
    if (!isNodeModule(name)) return `${quote(name)}: (module, require) => { ${texts[name]} }`;
    let value = `require(${quote(name)})`;
    if (context.compilation.format === 'esm') {
      value = context.freshName(name.replace(/\W/g, '_'));
      imports.push(`import ${value} from ${quote(name)}`);
    }
    return `${quote(name)}: (module) => { module.exports = ${value}; }`;
  });
  const load =
    '(modules, loaded = {}) => function load(name) { ' +
    'if (!loaded[name]) modules[name](loaded[name] = {}, load); return loaded[name].exports; }';
  const table = `{ ${definitions.join(', ')} }`;
  // The runtime shares the program's scope, where a variable such as `Map` would hide the global.
  const hidden = [...context.scopes.top.bindings.keys()].filter(
    (name) => MAY_BE_GLOBAL.test(name) && table.includes(name),
  );
  const modules = hidden.length > 0 ? `(({ ${hidden.join(', ')} }) => (${table}))(globalThis)` : table;
  return [...imports, `const ${loader} = (${load})(${modules})`];
}
