import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../project/output-paths.js';
import { byFolder, fromPortable, toPortable } from '../paths.js';

export const RECORD_NAME = '.rewc-outputs.json';
const VERSION = 1;

/** One file that a build wrote. */
export interface Written {
  /** Its source; for a shared file, such as one of the runtime's, the inputs of the builds that need it. */
  owners: string[];
  /** The digest of its content. While a build is replacing it, of the old content and the new. */
  digests: string[];
}

/** What rewc wrote in an output folder, by absolute path. It lives in that folder, so it outlasts any cache. */
export type OutputRecord = Map<string, Written>;

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

export function readRecordText(outDir: string): string {
  try {
    return readFileSync(join(outDir, RECORD_NAME), 'utf8');
  } catch {
    return '';
  }
}

/** Keeps only what is well formed and inside the folder, so that a bad record can never cause a removal. */
export function parseRecord(text: string, outDir: string): OutputRecord {
  const record: OutputRecord = new Map();
  if (!text) return record;
  const absolute = byFolder((folder) => fromPortable(outDir, folder));
  try {
    const { version, files } = JSON.parse(text) as { version: unknown; files: Record<string, Partial<Written>> };
    if (version !== VERSION) return record;
    for (const [name, { owners, digests }] of Object.entries(files)) {
      const path = absolute(name);
      if (!isWithin(outDir, path) || !isTextList(owners) || !isTextList(digests)) continue;
      record.set(path, { owners: owners.map(absolute), digests });
    }
  } catch {
    // What cannot be read was not written by this version.
  }
  return record;
}

/** The same record always gives the same text, one file to a line. An empty record gives none. */
export function formatRecord(record: OutputRecord, outDir: string): string {
  if (record.size === 0) return '';
  const portable = byFolder((folder) => toPortable(outDir, folder), '/');
  const lines = [...record].map(([path, { owners, digests }]) => {
    const entry = { owners: owners.map(portable).sort(), digests };
    return `${JSON.stringify(portable(path))}:${JSON.stringify(entry)}`;
  });
  return `{"version":${VERSION},"files":{\n${lines.sort().join(',\n')}\n}}\n`;
}
