// The half of a preset's call that runs inside the sandbox. Only JSON goes in and out, so a preset gets hold of no object
// of the compiler's, and every getter or `toString` of its own runs under the time limit.

/** One match. The file's tokens from `index` up to `resume` give way to `inserted`, whose first is the match itself. */
export interface PresetCall {
  /** The output since the last call. */
  code: string;
  index: number;
  resume: number;
  inserted: [type: string, value: string][];
}

export interface PresetReply {
  thrown?: string;
  /** What was returned, in words, if it was not text. */
  unusable?: string;
  text: string;
  /** Indexes are sent as text, so that an error can show a bad one as it was given. */
  lastIndex: string;
  hooks: [index: string, text: string][];
  /** Assignments to a token's `value`. */
  edits: [index: number, text: string][];
}

export const PRESET_PARAMETERS = 'token, tokens, code, hooks, index, setIndex';

export const DRIVER_NAME = 'globalThis.$$runPreset';

/** A function that takes the file's tokens, and makes the function that runs each match. */
export const DRIVER = `((described) => {
  const { stringify } = JSON;
  const edited = new Set();
  const watcher = { set: (token, name, value, proxy) => (edited.add(proxy), Reflect.set(token, name, value)) };
  const toToken = ([type, value]) => new Proxy({ type, value }, watcher);
  const describe = (value) => (value == null ? String(value) : typeof value === 'object' ? 'an object' : 'a ' + typeof value);
  const tokens = described.map(toToken);
  let code = '';

  return (call, preset) => {
    code += call.code;
    const { index, resume, inserted } = call;
    const hidden = tokens.splice(index, resume - index, ...inserted.map(toToken));
    const hooks = [];
    let lastIndex = index;
    edited.clear();
    try {
      const result = preset(tokens[index], tokens, code, hooks, index, (last) => void (lastIndex = last));
      // A rejection that nothing handles would end the compiler's process.
      if (result instanceof Promise) result.catch(() => {});
      const isText = ['string', 'number', 'boolean', 'bigint'].includes(typeof result);
      return stringify({
        unusable: isText ? undefined : describe(result),
        text: isText ? String(result) : '',
        lastIndex: String(lastIndex),
        hooks: hooks.map((hook) => [String(hook?.index), String(hook?.value ?? '')]),
        edits: [...edited].map((token) => [tokens.indexOf(token, index), String(token.value)]),
      });
    } catch (error) {
      let thrown = describe(error);
      try {
        thrown = String(error);
      } catch {}
      return stringify({ thrown });
    } finally {
      tokens.splice(index, inserted.length, ...hidden);
    }
  };
})`;
