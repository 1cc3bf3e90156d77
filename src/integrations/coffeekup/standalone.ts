// Puts a template, the names that it uses and the runtime into one function.
import { detachedRuntime } from '../../rewriters/inline-runtime.js';
import type { Settings } from '../../runtime/markup/coffeekup.js';
import { freeNamesIn, type Use } from './free-names.js';
import { functionCode } from './function-code.js';
import { valueCode } from './hardcode.js';
import { parseExpression } from './javascript.js';
import { fileMeaning, markupMeaning, type Meaning } from './names.js';
import type { CompiledTemplate, Options, Tables } from './types.js';

const RUNTIME = 'markup/coffeekup';

/** `template` is an expression for a function. */
export function standalone(template: string, options: Options, tables: Tables): CompiledTemplate {
  const meanings = meaningsFor(template, options.hardcode ?? {}, tables.tags);
  const declarations = [...meanings].map(([name, { code }]) => `let ${name} = ${code};\n`);
  const modules = [RUNTIME, ...[...meanings.values()].flatMap(({ module }) => module ?? [])];
  const { format, autoescape } = options;
  const settings: Settings = { format, autoescape, doctypes: tables.doctypes, selfClosing: tables.self_closing };

  // The runtime is set up at the first call, and kept on the function.
  const code = `function rewTemplate(rewData) {
rewTemplate.render ??= ((rewLoad) => rewLoad("${RUNTIME}").renderer(${JSON.stringify(settings)}, function (rewKup) {
${declarations.join('')}${options.locals ? 'with (this.locals || {}) ' : ''}return ${template}.call(this, this);
}))(((require) => ${detachedRuntime(modules)})((name) => process.getBuiltinModule(name)));
return rewTemplate.render(rewData);
}`;
  return new Function(`return ${code}`)() as CompiledTemplate;
}

/** Follows the hardcoded values that the template uses to the names that they use. */
function meaningsFor(template: string, hardcode: object, tags: readonly string[]): Map<string, Meaning> {
  if (Object(hardcode) !== hardcode)
    throw new TypeError(`the option 'hardcode' must be an object, but this is ${typeof hardcode}`);
  const hardcoded = new Map(Object.entries(hardcode));
  const meanings = new Map<string, Meaning>();
  const uses = new Map<string, Set<Use>>();
  const pieces = [template];
  for (const piece of pieces) {
    for (const [{ name }, use] of freeNamesIn(parseExpression(piece))) {
      uses.set(name, (uses.get(name) ?? new Set<Use>()).add(use));
      if (!hardcoded.has(name) || meanings.has(name)) continue;
      const value: unknown = hardcoded.get(name);
      const code = valueCode(value, `hardcode.${name}`, functionCode);
      meanings.set(name, { code: typeof value === 'function' ? `${code}.bind(this)` : code });
      pieces.push(code);
    }
  }

  const others = new Map<string, Meaning>();
  for (const [name, ways] of uses) {
    if (meanings.has(name)) continue;
    const meaning = markupMeaning(name, tags) ?? fileMeaning(name, ways.size === 1 && ways.has('call'));
    // A variable that the template shared with its file must not become a global.
    if (meaning || ways.has('assign')) others.set(name, meaning ?? { code: 'void 0' });
  }
  return new Map([...others, ...meanings]);
}
