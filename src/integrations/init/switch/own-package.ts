// How a project that does not yet depend on rewc can get the one that is running.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { valueAt } from '../json-text.js';

const ownFolder = (): string => dirname(dirname(fileURLToPath(import.meta.url)));

const readJson = (path: string): object => (existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as object) : {});

/** The range or URL from which `npx` installed it. A path would mean nothing on another machine. */
export function ownSpecifier(): string | undefined {
  const packages = dirname(ownFolder());
  if (basename(packages) !== 'node_modules') return undefined;
  const specifier = valueAt(readJson(join(dirname(packages), 'package.json')), ['dependencies', 'rewc']);
  return typeof specifier === 'string' && !/^(?:file:|link:|git\+file:|[./])/.test(specifier) ? specifier : undefined;
}

/** Writes rewc's tarball into a folder, and gives its name. */
export function packSelf(destination: string): string {
  const stage = mkdtempSync(join(tmpdir(), 'rewc-pack-'));
  try {
    const manifest = readJson(join(ownFolder(), 'package.json')) as { files: string[] };
    for (const name of ['LICENSE', ...manifest.files].filter((each) => existsSync(join(ownFolder(), each))))
      cpSync(join(ownFolder(), name), join(stage, name), { recursive: true });
    // Packing would run `prepare`, which needs rewc's source.
    writeFileSync(
      join(stage, 'package.json'),
      JSON.stringify({ ...manifest, scripts: {}, devDependencies: {} }, null, 2),
    );
    // On Windows, npm is a script that only a shell starts.
    const { stderr, error } = spawnSync('npm pack --silent', { cwd: stage, shell: true, encoding: 'utf8' });
    const tarball = readdirSync(stage).find((name) => name.endsWith('.tgz'));
    if (!tarball) throw error ?? new Error(stderr.trim() || 'npm pack failed');
    cpSync(join(stage, tarball), join(destination, tarball));
    return tarball;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
