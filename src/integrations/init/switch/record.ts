// What the switch changed, kept beside the stand-ins so that it can be undone.
import { join } from 'node:path';
import { aboutFile } from '../../../build/problems.js';
import { cannotSwitch } from '../../../diagnostics/catalog/switch.js';
import { readText } from '../../../project/read-text.js';
import type { Files } from '../../../source/files.js';
import { CompileError } from '../../compile-error.js';
import type { Replacement } from './package-files.js';

/** The project's folder for all that the switch writes. */
export const HOME = '.rewc-coffee';
export const RECORD = `${HOME}/switch.json`;

/** A value in package.json. `was` or `now` is missing where there was or is none. */
export interface Edit {
  path: string[];
  was?: unknown;
  now?: unknown;
}

/** Lines that were put into another file. */
export interface Insertion {
  name: string;
  text: string;
}

export interface SwitchRecord {
  replacements: Replacement[];
  edits: Edit[];
  insertions: Insertion[];
  /** The name of rewc's tarball in `HOME`. */
  tarball?: string;
}

export const switchError = (path: string, reason: string, help: string): Error =>
  new CompileError([aboutFile(path, cannotSwitch(reason, help))]);

/** Undefined if the project has not switched. Undoing removes what it names, so every name is checked. */
export function readRecord(root: string, files: Files): SwitchRecord | undefined {
  const path = join(root, RECORD);
  const text = readText(files, path);
  if (text === undefined) return undefined;
  try {
    const record = JSON.parse(text) as SwitchRecord;
    const isSound =
      record.replacements.every(({ name, major }) => /^coffee-?script$/.test(name) && [1, 2].includes(major)) &&
      record.edits.every((edit) => edit.path.length > 0 && edit.path.every((key) => typeof key === 'string')) &&
      record.insertions.every(({ name, text }) => /^[\w.-]+$/.test(name) && typeof text === 'string') &&
      /^[\w.-]+\.tgz$/.test(record.tarball ?? 'none.tgz');
    if (isSound) return record;
  } catch {
    // It is refused below, like JSON of the wrong shape.
  }
  throw switchError(path, 'the record of the switch is damaged', 'take it from version control again');
}
