// What a template's free names mean, as code for the function that holds it. There `rewKup` is the vocabulary, and
// `rewLoad` gives a module of the runtime.
import { isNodeModule, withRuntimeImports } from '../../project/runtime-graph.js';
import { CORE_FUNCTIONS } from '../../project/std-table.js';
import { HELPERS } from '../../runtime/markup/client-code.js';
import { YIELD } from './source-code.js';

export interface Meaning {
  code: string;
  /** The runtime module that the code loads. */
  module?: string;
}

const quote = JSON.stringify;

const WORDS = ['capture', 'coffeescript', 'comment', 'doctype', 'h', 'ie', 'tag', 'text'];

/** The functions that compiled code takes from the runtime at the top of its file. */
const IMPORTED = new Map(
  Object.entries({
    'modules/namespace': 'enterNamespace methodOf namespace offers',
    'syntax/decorators': 'Decorations',
    'syntax/macros': 'forwardCall keepName',
  }).flatMap(([module, names]) => names.split(' ').map((name) => [name, module])),
);

const MARKUP_IMPORT = /^markup(Attributed|Constant|Element|PartlyTrusted|Render|Trusted)$/;

const exportOf = (module: string, name: string): Meaning => ({ code: `rewLoad(${quote(module)}).${name}`, module });

export function markupMeaning(name: string, tags: readonly string[]): Meaning | undefined {
  if (name === YIELD) return { code: 'rewKup.words.capture' };
  if (WORDS.includes(name)) return { code: `rewKup.words.${name}` };
  return tags.includes(name) ? { code: `rewKup.tagNamed(${quote(name)})` } : undefined;
}

/** What the top of a compiled file would have declared. */
export function fileMeaning(name: string, isOnlyCalled: boolean): Meaning | undefined {
  // The compiler numbers a name of its own that the program has taken.
  const stem = name.replace(/\d+$/, '');
  if (Object.hasOwn(HELPERS, stem)) return { code: HELPERS[stem] };
  if (stem === 'noNames') return exportOf('modules/namespace', stem);
  if (stem === 'markupWords') return { code: 'rewKup.markupWords' };
  const imported = MARKUP_IMPORT.exec(stem)?.[1];
  if (imported) return exportOf('markup/templates', imported[0].toLowerCase() + imported.slice(1));
  // In `p num` or `match?`, a variable that is missing is more likely meant than the library's function.
  if (!isOnlyCalled) return undefined;
  const module = IMPORTED.get(stem);
  return module ? exportOf(module, stem) : libraryMeaning(name);
}

function libraryMeaning(name: string): Meaning | undefined {
  const entry = CORE_FUNCTIONS.get(name);
  // A factory needs the folder of the file that uses it.
  if (!entry || entry.factory) return undefined;
  const { code, module } = exportOf(entry.module, entry.name);
  // One that needs Node is loaded only when it is called, since the name may be that of a local or of client code.
  const needsNode = withRuntimeImports([entry.module]).some(isNodeModule);
  return { code: needsNode ? `(...args) => ${code}(...args)` : code, module };
}
