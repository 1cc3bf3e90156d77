import { win32 } from 'node:path';

export const { basename, dirname, extname, isAbsolute, join, normalize, parse, posix, sep } = win32;
export const resolve = (...paths) => win32.resolve(globalThis.windowsMachine.cwd, ...paths);
export const relative = (from, to) => win32.relative(resolve(from), resolve(to));
