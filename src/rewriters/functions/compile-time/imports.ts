import type { Expression, Identifier, StringLiteral } from '../../../tree/nodes.js';
import { coreOf } from '../../../tree/queries.js';

/** A name that a statement takes from another module. */
export interface ImportedName {
  local: Identifier;
  /** `*` for the module as a whole. */
  imported: string;
  source: StringLiteral;
  /** Takes the name out of its statement. */
  remove(): void;
}

const LOADERS = new Set(['imp', 'inc', 'require']);

/** The names that an `import` binds, or an assignment from `imp`, `inc` or `require` with a plain string. */
export function namesImportedBy(statement: Expression): ImportedName[] {
  const core = coreOf(statement);
  if (core.type === 'Import') {
    return (core.specifiers ?? []).map((specifier) => ({
      ...specifier,
      source: core.source,
      remove: () => void (core.specifiers &&= core.specifiers.filter((other) => other !== specifier)),
    }));
  }
  if (core.type !== 'Assign' && core.type !== 'Declaration') return [];
  const { target } = core;
  const source = core.value && loadedBy(core.value);
  if (!source) return [];
  if (target.type === 'Identifier') return [{ local: target, imported: '*', source, remove: () => undefined }];
  if (target.type !== 'Object') return [];
  return target.properties.flatMap((item) => {
    const { value: local } = item;
    const key = item.type === 'Property' ? item.key : item.type === 'Shorthand' ? local : undefined;
    if (local.type !== 'Identifier' || (key?.type !== 'Identifier' && key?.type !== 'PropertyName')) return [];
    const remove = (): void => void (target.properties = target.properties.filter((other) => other !== item));
    return [{ local, imported: key.name, source, remove }];
  });
}

function loadedBy(value: Expression): StringLiteral | undefined {
  if (value.type !== 'Chain' || value.head.type !== 'Identifier' || !LOADERS.has(value.head.name)) return undefined;
  const [link] = value.links;
  return value.links.length === 1 && link.type === 'Call' && link.args[0]?.type === 'String' ? link.args[0] : undefined;
}
