// What `rewc init` adds to a folder. It changes nothing that is there, but for adding scripts to package.json.
import { isUtf8 } from 'node:buffer';
import { basename, join } from 'node:path';
import { aboutFile } from '../../build/problems.js';
import { malformedManifest } from '../../diagnostics/catalog/run.js';
import { createNodeHost } from '../../host/node-host.js';
import { readApp } from '../../project/app.js';
import { isSource } from '../../source/extensions.js';
import { Files } from '../../source/files.js';
import { CompileError } from '../compile-error.js';
import { readSettings } from '../settings.js';
import { addScripts, type Scripts } from './manifest.js';

export interface Change {
  name: string;
  text: string;
  isNew: boolean;
}

export interface Plan {
  changes: Change[];
  /** The script to try first, if any was added. */
  nextScript?: string;
}

interface Manifest {
  scripts?: Scripts;
  rewc?: unknown;
}

const STARTER = `#alias say = print

greet = (name = 'world') -> "Hello, #{name}!"

say greet process.argv[2]
`;

/** Folders whose source is not what the project builds. */
const NOT_INPUT = /^(?:\..*|node_modules|dist|tests?|specs?|examples?|docs?|bench)$/;

/** Deeper than this is a loop of links. */
const DEEPEST = 8;

const isRecord = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Throws a `CompileError` if the folder's package.json or settings are wrong. */
export function planProject(root: string): Plan {
  const files = new Files(createNodeHost());
  const has = (name: string): boolean => files.kindOf(join(root, name)) !== undefined;
  const changes: Change[] = [];
  const create = (name: string, text: string): unknown => has(name) || changes.push({ name, text, isNew: true });

  const hasYaml = has('rewc.yaml') || has('rewc.yml');
  if (hasYaml || has('package.json')) readSettings({ cwd: root });
  const text = readManifest(root, files);
  const manifest = parseManifest(text, root);

  const wanted: Scripts = {};
  const app = readApp(root, files, () => {});
  const hasSettings = hasYaml || manifest.rewc !== undefined;
  if (app) wanted.start = 'rewc run .';
  if (app && !hasSettings) create('rewc.yaml', `edition: ${app.edition}\n`);
  if (!app && !hasSettings) {
    const paths = findInputs(root, files);
    if (paths.length === 0) {
      // Two files with one stem would have one output.
      const isTaken = files.list(join(root, 'src')).some((name) => name.startsWith('main.'));
      const starter = `src/${isTaken ? 'hello' : 'main'}.coffee`;
      create(starter, STARTER);
      wanted.start = `rewc run ${starter}`;
    }
    create('rewc.yaml', settingsText(paths.length > 0 ? paths : ['src']));
  }
  create('.gitignore', 'node_modules/\ndist/\n');

  const scripts = missingScripts(
    { ...wanted, build: 'rewc build', watch: 'rewc watch', check: 'rewc check' },
    manifest,
  );
  const [nextScript] = Object.keys(scripts);
  if (nextScript) changes.push({ name: 'package.json', text: addScripts(text, scripts), isNew: !has('package.json') });
  return { changes, nextScript };
}

function readManifest(root: string, files: Files): string {
  const content = files.readFile(join(root, 'package.json'));
  // Bytes that are not UTF-8 would not survive being written back.
  if (content !== undefined) return isUtf8(Buffer.from(content)) ? Buffer.from(content).toString() : '';
  const name = basename(root)
    .toLowerCase()
    .replace(/[^a-z\d.-]+/g, '-')
    .replace(/^[.-]+/, '');
  // A type would change the meaning of the JavaScript that is already there.
  const type = holds(root, files, (file) => file.endsWith('.js') || isSource(file)) ? undefined : 'module';
  return `${JSON.stringify({ name: name || 'app', private: true, type }, null, 2)}\n`;
}

function parseManifest(text: string, root: string): Manifest {
  try {
    const manifest = JSON.parse(text.replace(/^\uFEFF/, '')) as Manifest;
    if (isRecord(manifest) && (manifest.scripts === undefined || isRecord(manifest.scripts))) return manifest;
  } catch {
    // It is refused below, like JSON of the wrong shape.
  }
  throw new CompileError([aboutFile(join(root, 'package.json'), malformedManifest())]);
}

/** A script whose name is taken gets the prefix `rewc:`. One that the project has under any name is left out. */
function missingScripts(wanted: Scripts, { scripts = {} }: Manifest): Scripts {
  const commands = Object.values(scripts).map(String);
  const added = Object.entries(wanted)
    .filter(([, command]) => !commands.some((each) => each.includes(command)))
    .map(([name, command]) => [name in scripts ? `rewc:${name}` : name, command]);
  return Object.fromEntries(added.filter(([name]) => !(name in scripts))) as Scripts;
}

function holds(folder: string, files: Files, isWanted: (name: string) => boolean, depth = 0): boolean {
  return files.list(folder).some((name) => {
    if (NOT_INPUT.test(name) || depth > DEEPEST) return false;
    return isWanted(name) || holds(join(folder, name), files, isWanted, depth + 1);
  });
}

/** Where the project keeps its source: `src`, or else the files and folders at the top that hold any. */
function findInputs(root: string, files: Files): string[] {
  const names = files.list(root).filter((name) => !NOT_INPUT.test(name));
  const inputs = names.filter((name) => isSource(name) || holds(join(root, name), files, isSource));
  return inputs.includes('src') ? ['src'] : inputs.some(isSource) && inputs.length > 1 ? ['.'] : inputs;
}

const settingsText = (paths: string[]): string =>
  [
    '# yaml-language-server: $schema=node_modules/rewc/schema/rewc.schema.json',
    `paths: [${paths.map((path) => (/^[a-z][\w.-]*$/.test(path) ? path : JSON.stringify(path))).join(', ')}]`,
    'outDir: dist',
    '',
  ].join('\n');
