// pnpm reads overrides from package.json up to version 10, and from its own file since then.
import { join } from 'node:path';
import { readText } from '../../../project/read-text.js';
import { parseYaml } from '../../../project/yaml.js';
import type { Files } from '../../../source/files.js';
import { valueAt } from '../json-text.js';
import type { Manifest } from '../manifest.js';
import { switchError } from './record.js';

export const PNPM_SETTINGS = 'pnpm-workspace.yaml';

function overridesIn(text: string): unknown {
  const parsed = parseYaml(text);
  return 'reason' in parsed ? undefined : valueAt(parsed.value, ['overrides']);
}

/** Both, if the version that the project uses cannot be told. */
export function placesOfOverrides(root: string, manifest: Manifest, files: Files): ('manifest' | 'settings')[] {
  const settings = readText(files, join(root, PNPM_SETTINGS));
  if (settings !== undefined && overridesIn(settings)) return ['settings'];
  const traces = `${String(manifest.packageManager)} ${readText(files, join(root, 'node_modules/.modules.yaml'))}`;
  const major = /\bpnpm@(\d+)\.\d/.exec(traces)?.[1];
  if (major) return [Number(major) > 10 ? 'settings' : 'manifest'];
  return settings === undefined ? ['manifest'] : ['manifest', 'settings'];
}

/** The settings with the overrides that they lack, and the lines that were added. */
export function addOverrides(root: string, text: string, wanted: [string, string][]): { text: string; added: string } {
  const missing = wanted.filter(([key]) => valueAt(overridesIn(text), [key]) === undefined);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const heading = /^overrides: *(?:#.*)?\r?\n(?=(?:\s*#.*\r?\n)*[\r\n]*( +)?)/m.exec(text);
  const lines = missing.map(([key, value]) => `${heading?.[1] ?? '  '}'${key}': ${value}${newline}`).join('');
  const opening = `${/[^\n]$/.test(text) ? newline : ''}overrides:${newline}`;
  const added = heading || !lines ? lines : opening + lines;
  const at = heading ? heading.index + heading[0].length : text.length;
  const edited = text.slice(0, at) + added + text.slice(at);
  if (wanted.every(([key, value]) => valueAt(overridesIn(edited), [key]) === value)) return { text: edited, added };
  const entries = wanted.map(([key, value]) => `'${key}': ${value}`).join(' and ');
  throw switchError(
    join(root, PNPM_SETTINGS),
    'cannot add to the overrides',
    `put ${entries} there, and run this again`,
  );
}
