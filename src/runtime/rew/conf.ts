import * as fs from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { writeAtomically } from '../builtins/conf/write-atomically.js';
import type { Caller } from '../std/caller.js';
import { isObject } from '../std/records.js';
import { yaml, yamls } from '../std/yaml.js';
import { bytesFrom, isByteList, plainBytes } from './bytes.js';
import { type Package, packageOf } from './package.js';
import { promising } from './promising.js';
import { rewRoot } from './root.js';

type Format = 'text' | 'json' | 'yaml' | 'binary';

const FORMATS: Partial<Record<string, Format>> = {
  '.json': 'json',
  '.yaml': 'yaml',
  '.yml': 'yaml',
  '.bin': 'binary',
  '.dat': 'binary',
};

const formatByEnding = (name: string): Format | undefined => FORMATS[extname(name).toLowerCase()];

/** Tabs, line breaks and the escape that starts a colour are the control characters of text. */
const isBinary = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== 27);

function isStructured(parse: (text: string) => unknown, text: string): boolean {
  try {
    return isObject(parse(text));
  } catch {
    return false;
  }
}

function formatByContent(bytes: Buffer): Format {
  if (bytes.some(isBinary)) return 'binary';
  const text = bytes.toString();
  if (isStructured(JSON.parse, text)) return 'json';
  return text.includes(':') && isStructured(yaml, text) ? 'yaml' : 'text';
}

function inside(folder: string, name: unknown): string {
  if (typeof name !== 'string') throw new TypeError(`The name of a conf file must be a string, not ${typeof name}.`);
  const path = join(folder, name);
  if ((path + sep).startsWith(folder + sep)) return path;
  throw new Error(`conf cannot use '${name}': it must lie inside ${folder}.`);
}

function jsonOf(value: unknown, indent?: number): string {
  const text = JSON.stringify(value, null, indent) as string | undefined;
  if (text === undefined) throw new TypeError(`conf cannot store ${typeof value} as JSON.`);
  return text;
}

export function confFor({ packageName }: Caller): Package {
  // Asked for at each use, since `rew::ns` holds this module also where there is no app.
  function folder(): string {
    if (packageName) return inside(join(rewRoot(), 'data', 'default'), packageName);
    throw new Error('conf keeps its data under the name of an app. Add an app.yaml that has `manifest.package`.');
  }
  const pathOf = (name: string): string => inside(folder(), name);
  const read = (name: string): string => fs.readFileSync(pathOf(name), 'utf8');
  const store = (name: string, content: string | Uint8Array): void => writeAtomically(pathOf(name), content);

  const parsedBy = (parse: (text: string) => unknown, language: string) => (name: string) => {
    const text = read(name);
    try {
      return parse(text) ?? null;
    } catch (cause) {
      throw new SyntaxError(`${pathOf(name)} is not valid ${language}: ${(cause as Error).message}`, { cause });
    }
  };
  const readers = {
    text: read,
    json: parsedBy(JSON.parse, 'JSON'),
    yaml: parsedBy(yaml, 'YAML'),
    binary: (name: string) => plainBytes(fs.readFileSync(pathOf(name))),
  };
  const writers = {
    text: (name: string, content: unknown) => store(name, typeof content === 'string' ? content : jsonOf(content)),
    json: (name: string, value: unknown) => store(name, jsonOf(value, 2)),
    yaml: (name: string, value: unknown) => store(name, yamls(value)),
    binary: (name: string, bytes: unknown) => store(name, bytesFrom(bytes, 'writeBinary')),
  };

  function getInfo(name: string): { exists: boolean; format: Format } {
    const path = pathOf(name);
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return { exists: stats !== undefined, format: 'text' };
    return { exists: true, format: formatByEnding(name) ?? formatByContent(fs.readFileSync(path)) };
  }

  /** The ending comes first, so that `readAuto` gives a list of small numbers back as a list. */
  function writeAuto(name: string, value: unknown): void {
    const format = formatByEnding(name);
    if (value instanceof Uint8Array) writers.binary(name, value);
    else if (typeof value !== 'object') writers.text(name, String(value));
    else if (format === 'json' || format === 'yaml') writers[format](name, value);
    else writers[isByteList(value) ? 'binary' : 'json'](name, value);
  }

  function list(prefix = ''): string[] {
    const start = pathOf(prefix);
    if (!fs.existsSync(start)) return [];
    return fs
      .readdirSync(start, { recursive: true, encoding: 'utf8' })
      .map((name) => join(start, name))
      .filter((path) => fs.statSync(path, { throwIfNoEntry: false })?.isFile())
      .map((path) => relative(folder(), path))
      .sort();
  }

  return packageOf({
    read,
    readJSON: readers.json,
    readYAML: readers.yaml,
    readBinary: readers.binary,
    readAuto: (name: string): unknown => readers[getInfo(name).format](name),
    exists: (name: string) => fs.existsSync(pathOf(name)),
    list,
    getInfo,
    path(): string {
      fs.mkdirSync(folder(), { recursive: true });
      return folder() + sep;
    },
    write: promising(writers.text),
    writeJSON: promising(writers.json),
    writeYAML: promising(writers.yaml),
    writeBinary: promising(writers.binary),
    writeAuto: promising(writeAuto),
    delete: promising((name: string) => fs.rmSync(pathOf(name), { force: true })),
  });
}
