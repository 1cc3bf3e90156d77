// Functions that the compiler did not see at the place of use reach the browser through their source text.

/** The helpers that compiled code expects at the top of its file. */
export const HELPERS: Record<string, string> = {
  hasProp: '{}.hasOwnProperty',
  indexOf: '[].indexOf',
  slice: '[].slice',
  splice: '[].splice',
  modulo: 'function(a, b) { return (+a % (b = +b) + b) % b; }',
  boundMethodCheck: 'function() {}',
};

/** A helper gets a number if the program has a name like its own. */
const HELPER_CALL = /(?<![\w$.])(?:(hasProp|indexOf|slice|splice)\d*(?=\.)|(modulo|boundMethodCheck)\d*(?=\())/g;

/** A statement that calls the function and needs nothing else of its file's. */
export function clientCode(action: object): string {
  const source = String(action);
  const call = `(${source}).call(this);`;
  const helpers = new Map([...source.matchAll(HELPER_CALL)].map(([name, a, b]) => [name, HELPERS[a ?? b]]));
  if (helpers.size === 0) return call;
  return `(function(${[...helpers.keys()].join(', ')}) { ${call} }).call(this, ${[...helpers.values()].join(', ')});`;
}
