// A file system as Windows has it, kept in a real folder: drives, shares, either slash, and names that ignore case.
import real from 'node:fs';
import { posix, win32 } from 'node:path';

const machine = () => globalThis.windowsMachine;

/** The names on the way to a path, in the case in which they were made. */
function namesOf(path) {
  if (!/^(?:[a-z]:[\\/]|[\\/]{2})/i.test(path)) throw new Error(`${path} has no drive or share`);
  let folder = machine().folder;
  return win32
    .normalize(path)
    .replace(/^\\\\/, 'UNC\\')
    .split('\\')
    .filter(Boolean)
    .map((name) => {
      const made = real.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? real.readdirSync(folder) : [];
      const found = made.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
      folder = posix.join(folder, found);
      return found;
    });
}

function stored(path) {
  // rewc's own files stay where they are.
  if (path instanceof URL) return path;
  const own = path.replaceAll('\\', '/');
  return own.startsWith(machine().rewc) ? own : posix.join(machine().folder, ...namesOf(path));
}

const withPaths =
  (name, count = 1) =>
  (...args) => {
    const code = machine().failures[name]?.shift();
    if (code) throw Object.assign(new Error(`${code}: held by another program`), { code });
    return real[name](...args.map((each, index) => (index < count ? stored(each) : each)));
  };

export const { readSync, closeSync } = real;
export const [renameSync, copyFileSync] = ['renameSync', 'copyFileSync'].map((name) => withPaths(name, 2));
export const [readFileSync, writeFileSync, openSync, statSync, lstatSync, readlinkSync, chmodSync] = [
  ...['readFileSync', 'writeFileSync', 'openSync', 'statSync', 'lstatSync', 'readlinkSync', 'chmodSync'],
].map((name) => withPaths(name));
export const [readdirSync, mkdirSync, unlinkSync, rmdirSync] = [
  'readdirSync',
  'mkdirSync',
  'unlinkSync',
  'rmdirSync',
].map((name) => withPaths(name));
export const realpathSync = {
  native(path) {
    statSync(path);
    return win32.normalize(`${namesOf(path).join('\\').replace(/^UNC/, '\\')}\\`).replace(/(?<=\\.*[^\\])\\$/, '');
  },
};
