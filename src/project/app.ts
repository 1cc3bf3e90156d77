// A rew app is a folder whose `app.yaml` has `manifest.package`.
import type { Edition } from '../source/edition.js';
import { basename, dirname, join, resolve } from 'node:path';
import { malformedAppFile, wrongAppSetting } from '../diagnostics/catalog/modules.js';
import type { Problem } from '../diagnostics/define.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { locationIn } from '../diagnostics/reporter.js';
import type { Files } from '../source/files.js';
import { decodeFile, whyUnread } from './read-text.js';
import { offsetOfKey, parseYaml } from './yaml.js';

export const APP_FILE = 'app.yaml';

export interface App {
  root: string;
  packageName: string;
  private: boolean;
  /** The edition that its `app.yaml` looks written for. */
  edition: Edition;
  /** The absolute path of the main entry, as written: it may lack its ending. */
  main: string;
  /** Every named entry, likewise. */
  entries: Map<string, string>;
  /** The folder behind `std::__`. */
  globalsFolder: string;
  /** All of `app.yaml`. */
  config: Mapping;
}

type Mapping = Record<string, unknown>;
type Report = (diagnostic: Diagnostic) => void;

const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The nearest app that holds a file. */
export function appAround(path: string, files: Files, report: Report): App | undefined {
  for (let folder = dirname(path); basename(folder) !== 'node_modules'; folder = dirname(folder)) {
    const app = readApp(folder, files, report);
    if (app || folder === dirname(folder)) return app;
  }
  return undefined;
}

/** The app whose root is this folder. One with a wrong `app.yaml` is reported, and counts as none. */
export function readApp(root: string, files: Files, report: Report): App | undefined {
  const path = join(root, APP_FILE);
  const content = files.readFile(path);
  if (content === undefined) {
    // The search goes up through folders that are none of an untrusted build's business.
    const problem = files.host.kindOf(root) && whyUnread(path, APP_FILE, files);
    return problem ? void report({ ...problem, ...locationIn(decodeFile(path, '').file, 0, 0) }) : undefined;
  }
  const { file, diagnostic } = decodeFile(path, content);
  const { text } = file;
  // Other tools have an app.yaml too, and theirs is not ours to judge.
  if (!/\bmanifest\b|^(?:exec|entries)\b/m.test(text)) return undefined;
  const refuse = (problem: Problem, offset: number): undefined => {
    report({ ...problem, ...locationIn(file, offset, offset + 1) });
    return undefined;
  };

  if (diagnostic) return void report(diagnostic);
  const parsed = parseYaml(text, !/^manifest:/m.test(text));
  if ('reason' in parsed) return refuse(malformedAppFile(parsed.reason), parsed.offset);
  const config = parsed.value;
  if (!isMapping(config)) return undefined;
  const wrong = findWrongSetting(config);
  if (wrong) return refuse(wrongAppSetting(wrong.keys.join('.'), wrong.expected), offsetOfKey(text, wrong.keys));
  return describe(root, config);
}

function findWrongSetting(config: Mapping): { keys: string[]; expected: string } | undefined {
  if (config.manifest == null) return undefined;
  for (const section of ['manifest', 'exec', 'entries', 'assets']) {
    if (!isMapping(config[section] ?? {})) return { keys: [section], expected: 'a mapping of names to values' };
  }
  const entries = (section: string): string[][] => Object.keys(config[section] ?? {}).map((key) => [section, key]);
  for (const keys of [['manifest', 'package'], ['assets', 'globals'], ...entries('exec'), ...entries('entries')]) {
    const value = sectionOf(config, keys[0])[keys[1]];
    if (value !== undefined && (typeof value !== 'string' || value === '')) {
      return { keys, expected: keys[0] === 'manifest' ? 'a name such as my.app' : 'a path' };
    }
  }
  return undefined;
}

const sectionOf = (config: Mapping, name: string): Mapping => (config[name] ?? {}) as Mapping;

function describe(root: string, config: Mapping): App | undefined {
  const manifest = sectionOf(config, 'manifest');
  if (typeof manifest.package !== 'string') return undefined;
  const named = Object.entries({ ...sectionOf(config, 'entries'), ...sectionOf(config, 'exec') });
  const entries = new Map(named.map(([name, file]) => [name, resolve(root, String(file))]));
  return {
    root,
    packageName: manifest.package,
    private: config.private === true || manifest.private === true,
    edition: config.entries != null && config.exec == null ? 'rust' : 'node',
    main: entries.get('entry') ?? entries.get('main') ?? join(root, 'main.coffee'),
    entries,
    globalsFolder: resolve(root, String(sectionOf(config, 'assets').globals ?? '_')),
    config,
  };
}
