// What `rewc init` adds to a folder. It changes nothing that is there, but for adding scripts to package.json.
import { join } from 'node:path';
import { createNodeHost } from '../../host/node-host.js';
import { readApp } from '../../project/app.js';
import { isSource } from '../../source/extensions.js';
import { Files } from '../../source/files.js';
import { readSettings } from '../settings.js';
import type { Change } from './change.js';
import { usesDialect } from './dialect-use.js';
import { editJson } from './json-text.js';
import { parseManifest, readManifest, sectionsWith, type Manifest } from './manifest.js';
import { readRecord } from './switch/record.js';
import { findReplacements } from './switch/replacements.js';

export interface Plan {
  changes: Change[];
  /** The script to try first, if any was added. */
  nextScript?: string;
  /** Whether the new settings turn the standard library off. */
  isPlain: boolean;
  /** Whether they ask for CoffeeScript 1. */
  isVersionOne: boolean;
}

type Scripts = Record<string, string>;

const STARTER = `#alias say = print

greet = (name = 'world') -> "Hello, #{name}!"

say greet process.argv[2]
`;

/** Folders whose source is not what the project builds. */
const NOT_INPUT = /^(?:\..*|node_modules|dist|tests?|specs?|examples?|docs?|bench)$/;

/** Deeper than this is a loop of links. */
const DEEPEST = 8;

/** Throws a `CompileError` if the folder's package.json or settings are wrong. */
export function planProject(root: string): Plan {
  const files = new Files(createNodeHost());
  const has = (name: string): boolean => files.kindOf(join(root, name)) !== undefined;
  const changes: Change[] = [];
  const create = (name: string, text: string): unknown => has(name) || changes.push({ name, text, isNew: true });

  const hasYaml = has('rewc.yaml') || has('rewc.yml');
  if (hasYaml || has('package.json')) readSettings({ cwd: root });
  // A type would change the meaning of the JavaScript that is already there.
  const isEmpty = (): boolean => filesIn(root, files, (file) => file.endsWith('.js') || isSource(file)).length === 0;
  const text = readManifest(root, files, () => (isEmpty() ? 'module' : undefined));
  const manifest = parseManifest(text, root);

  const wanted: Scripts = {};
  const app = readApp(root, files, () => {});
  const hasSettings = hasYaml || manifest.rewc !== undefined;
  if (app) wanted.start = 'rewc run .';
  if (app && !hasSettings) create('rewc.yaml', `edition: ${app.edition}\n`);
  let [isPlain, isVersionOne] = [false, false];
  if (!app && !hasSettings) {
    const paths = findInputs(root, files);
    const sources = filesIn(root, files, isSource);
    isPlain = sources.length > 0 && !usesDialect(sources, root, manifest, files);
    isVersionOne = isPlain && dependsOnVersionOne(root, manifest, files);
    if (paths.length === 0) {
      // Two files with one stem would have one output.
      const isTaken = files.list(join(root, 'src')).some((name) => name.startsWith('main.'));
      const starter = `src/${isTaken ? 'hello' : 'main'}.coffee`;
      create(starter, STARTER);
      wanted.start = `rewc run ${starter}`;
    }
    create('rewc.yaml', settingsText(paths.length > 0 ? paths : ['src'], isPlain, isVersionOne));
  }
  create('.gitignore', 'node_modules/\ndist/\n');

  const scripts = missingScripts(
    { ...wanted, build: 'rewc build', watch: 'rewc watch', check: 'rewc check' },
    manifest,
  );
  const [nextScript] = Object.keys(scripts);
  const edited = Object.entries(scripts).reduce((all, [name, line]) => editJson(all, ['scripts', name], line), text);
  if (nextScript) changes.push({ name: 'package.json', text: edited, isNew: !has('package.json') });
  return { changes, nextScript, isPlain, isVersionOne };
}

function dependsOnVersionOne(root: string, manifest: Manifest, files: Files): boolean {
  const packages = readRecord(root, files)?.replacements ?? findReplacements(root, manifest, files);
  return packages.some(
    ({ name, major, hasCommands }) => hasCommands && major === 1 && sectionsWith(name, manifest).length > 0,
  );
}

/** A script whose name is taken gets the prefix `rewc:`. One that the project has under any name is left out. */
function missingScripts(wanted: Scripts, { scripts = {} }: Manifest): Scripts {
  const commands = Object.values(scripts).map(String);
  const added = Object.entries(wanted)
    .filter(([, command]) => !commands.some((each) => each.includes(command)))
    .map(([name, command]) => [name in scripts ? `rewc:${name}` : name, command]);
  return Object.fromEntries(added.filter(([name]) => !(name in scripts))) as Scripts;
}

function filesIn(folder: string, files: Files, isWanted: (name: string) => boolean, depth = 0): string[] {
  return files.list(folder).flatMap((name) => {
    if (NOT_INPUT.test(name) || depth > DEEPEST) return [];
    return isWanted(name) ? [join(folder, name)] : filesIn(join(folder, name), files, isWanted, depth + 1);
  });
}

/** Where the project keeps its source: `src`, or else the files and folders at the top that hold any. */
function findInputs(root: string, files: Files): string[] {
  const names = files.list(root).filter((name) => !NOT_INPUT.test(name));
  const inputs = names.filter((name) => isSource(name) || filesIn(join(root, name), files, isSource).length > 0);
  return inputs.includes('src') ? ['src'] : inputs.some(isSource) && inputs.length > 1 ? ['.'] : inputs;
}

const settingsText = (paths: string[], isPlain: boolean, isVersionOne: boolean): string =>
  [
    '# yaml-language-server: $schema=node_modules/rewc/schema/rewc.schema.json',
    `paths: [${paths.map((path) => (/^[a-z][\w.-]*$/.test(path) ? path : JSON.stringify(path))).join(', ')}]`,
    'outDir: dist',
    ...(isPlain ? ['std: false'] : []),
    ...(isVersionOne ? ['coffee: 1'] : []),
    '',
  ].join('\n');
