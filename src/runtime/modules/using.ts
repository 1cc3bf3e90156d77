import { enterNamespace, forward, offeredNames } from './namespace.js';
import { put, type ModuleRecord, type Names } from './record.js';
import { kindOf, type Group, type Usage } from './usage.js';

/** `bind` gets a namespace's names, for the functions that are written inside the statement. */
export function usingFor(
  { context, usings }: ModuleRecord,
  bind?: (names: Names) => void,
): (subject: unknown, ...parameters: unknown[]) => unknown {
  // The compiler did not see this namespace, so with no callback its names go into the context.
  const keep = (inside: Names, after: Names): void => {
    bind?.(inside);
    for (const name of offeredNames(after)) forward(context, name, after);
  };

  return function using(subject, ...parameters): unknown {
    switch (kindOf(subject)) {
      case 'group': {
        const [first, ...rest] = (subject as Group).items;
        return using(first, ...rest, ...parameters);
      }
      case 'namespace':
        return enterNamespace(subject as Group, keep, false, parameters[0]);
      case 'usage': {
        const usage = subject as Usage;
        const result = usage.trigger(...parameters) ?? true;
        return usage.save ? put(usings, usage.name, result) : result;
      }
    }
    if (typeof subject !== 'string') {
      throw new TypeError(`using takes a name, a usage, a group or a namespace, not ${typeof subject}`);
    }
    return put(usings, subject, parameters.length > 1 ? parameters : parameters.length === 1 ? parameters[0] : true);
  };
}
