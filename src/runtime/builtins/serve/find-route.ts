// A request's path is never joined to the root. Its parts are compared with the names that each folder lists.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

export interface FoundRoute {
  file: string;
  params: [name: string, value: string][];
}

const parameterOf = (folderName: string): string | undefined => /^\[(.+)\]$/.exec(folderName)?.[1];

function decode(part: string): string | undefined {
  try {
    return decodeURIComponent(part);
  } catch {
    return undefined;
  }
}

/** `root` is a real path, and `fileNames` are those that a route may have, the preferred first. */
export function findRoute(root: string, parts: string[], fileNames: string[]): FoundRoute | undefined {
  /** The real path, if it is of that kind and no link has led it out of the root. */
  function within(path: string, kind: 'isFile' | 'isDirectory'): string | undefined {
    try {
      const real = realpathSync(path);
      return join(real, sep).startsWith(join(root, sep)) && statSync(real)[kind]() ? real : undefined;
    } catch {
      return undefined;
    }
  }

  function search(folder: string, index: number): FoundRoute | undefined {
    if (index === parts.length) {
      const file = fileNames.map((name) => within(join(folder, name), 'isFile')).find(Boolean);
      return file ? { file, params: [] } : undefined;
    }
    const names = readdirSync(folder).sort();
    const wanted = decode(parts[index]);
    const exact = names.filter((name) => name === wanted && !parameterOf(name));
    for (const name of [...exact, ...names.filter(parameterOf)]) {
      const inner = within(join(folder, name), 'isDirectory');
      const found = inner ? search(inner, index + 1) : undefined;
      const parameter = parameterOf(name);
      if (parameter) found?.params.unshift([parameter, parts[index]]);
      if (found) return found;
    }
    return undefined;
  }
  return search(root, 0);
}
