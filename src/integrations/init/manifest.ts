// The package.json that `rewc init` edits.
import { isUtf8 } from 'node:buffer';
import { basename, join } from 'node:path';
import { aboutFile } from '../../build/problems.js';
import { malformedManifest } from '../../diagnostics/catalog/run.js';
import type { Files } from '../../source/files.js';
import { CompileError } from '../compile-error.js';
import { isRecord } from './json-text.js';

/** The lists of what is installed for a project. */
export const SECTIONS = ['dependencies', 'optionalDependencies', 'devDependencies'] as const;

export type Section = (typeof SECTIONS)[number];

export interface Manifest extends Partial<Record<Section | 'scripts', Record<string, string>>> {
  private?: unknown;
  packageManager?: unknown;
  rewc?: unknown;
}

export const sectionsWith = (name: string, manifest: Manifest): Section[] =>
  SECTIONS.filter((section) => manifest[section]?.[name] !== undefined);

/** Its text, or that of a new one. */
export function readManifest(root: string, files: Files, typeOfNew?: () => 'module' | undefined): string {
  const content = files.readFile(join(root, 'package.json'));
  // Bytes that are not UTF-8 would not survive being written back.
  if (content !== undefined) return isUtf8(Buffer.from(content)) ? Buffer.from(content).toString() : '';
  const name = basename(root)
    .toLowerCase()
    .replace(/[^a-z\d.-]+/g, '-')
    .replace(/^[.-]+/, '');
  return `${JSON.stringify({ name: name || 'app', private: true, type: typeOfNew?.() }, null, 2)}\n`;
}

export function parseManifest(text: string, root: string): Manifest {
  try {
    const manifest: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    if (isRecord(manifest) && (manifest.scripts === undefined || isRecord(manifest.scripts))) return manifest;
  } catch {
    // It is refused below, like JSON of the wrong shape.
  }
  throw new CompileError([aboutFile(join(root, 'package.json'), malformedManifest())]);
}
