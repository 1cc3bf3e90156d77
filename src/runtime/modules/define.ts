import { publish } from './exports.js';
import { namedValues } from './named-values.js';
import { put } from './record.js';
import type { StdParts } from './std.js';

export const defineMember =
  ({ record, std, library }: StdParts) =>
  (...args: unknown[]): void => {
    for (const [name, value] of namedValues('std::define', args)) {
      for (const holder of [record.context, std]) put(holder, name, value);
      publish(record, name, value);
      if (Object.hasOwn(library, name)) put(library, name, value);
    }
  };
