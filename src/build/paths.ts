import { dirname, relative, resolve, sep } from 'node:path';
import { memoize } from '../host/memoized-host.js';
import { isWithin } from '../project/output-paths.js';

const withSeparator = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);

/** A folder and those above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

export function commonFolder(folders: string[]): string {
  return ancestorsOf(folders[0]).find((each) => folders.every((folder) => isWithin(each, folder))) ?? folders[0];
}

/** A relative path with forward slashes, which means the same on any machine. */
export function toPortable(base: string, path: string): string {
  const prefix = withSeparator(base);
  // A build converts thousands of paths, and `relative` is slow.
  const inside = (path.startsWith(prefix) ? path.slice(prefix.length) : relative(base, path)) || '.';
  return sep === '/' ? inside : inside.replaceAll(sep, '/');
}

export function fromPortable(base: string, path: string): string {
  return sep === '/' && !/^[./]|\/\./.test(path) ? withSeparator(base) + path : resolve(base, path);
}

/** Converts many paths at the cost of converting their folders. */
export function byFolder(convert: (folder: string) => string, separator: string = sep): (path: string) => string {
  const prefixOf = memoize((folder) => {
    const converted = convert(folder);
    return converted === '.' ? '' : converted.endsWith(separator) ? converted : converted + separator;
  });
  return (path) => {
    const nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf(sep)) + 1;
    const name = path.slice(nameStart);
    return /^\.{0,2}$/.test(name) ? convert(path) : prefixOf(path.slice(0, nameStart)) + name;
  };
}
