import { sep } from 'node:path';
import { commonJsNames } from '../../integrations/stand-in/evaluate.js';
import type { StandIn } from '../../integrations/stand-in/types.js';
import type { CoffeeFlags } from './flags.js';

/** Loads what `--require` names, and gives it under the names that the program is to see. */
export function preloadedModules(flags: CoffeeFlags, script: string | undefined, { api }: StandIn): object {
  const [fromScript, fromHere] = [script ?? 'eval', 'eval'].map((filename) => commonJsNames(filename, 'eval').require);
  function load(request: string): unknown {
    try {
      fromScript.resolve(request);
    } catch {
      return fromHere(request);
    }
    return fromScript(request);
  }
  const entries = (flags.require ?? []).map((text) => {
    const [, name, request = text] = /^(.*)=(.*)$/.exec(text) ?? [];
    return [name || api.helpers.baseFileName(request, true, sep === '\\'), load(request)];
  });
  return Object.fromEntries(entries) as object;
}
