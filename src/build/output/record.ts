import { join } from 'node:path';
import { attempt, type Disk } from '../../host/disk.js';
import { isWithin } from '../../project/output-paths.js';
import { byFolder, fromPortable, toPortable } from '../paths.js';

/** In a folder of its own, so that a `.npmignore` beside it can keep it out of packages and affect nothing else. */
export const RECORD_FOLDER = '.rewc';
export const RECORD_FILE = join(RECORD_FOLDER, 'outputs.json');
/** Where the first release kept the record. A build moves it. */
export const OLD_RECORD_FILE = '.rewc-outputs.json';
/** The names in an output folder that belong to the record. */
export const RECORD_NAMES = [RECORD_FOLDER, OLD_RECORD_FILE];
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

export type RecordTexts = [old: string, current: string];

export function readRecordTexts(outDir: string, disk: Disk): RecordTexts {
  const read = (path: string): string => (disk.stat(path)?.isFile() && attempt(() => String(disk.read(path)))) || '';
  return [read(join(outDir, OLD_RECORD_FILE)), read(join(outDir, RECORD_FILE))];
}

/** Both records are there if two releases have built into the folder. */
export function parseRecord(texts: RecordTexts, outDir: string): OutputRecord {
  const record: OutputRecord = new Map();
  for (const text of texts) if (text) addEntries(text, outDir, record);
  return record;
}

/** Keeps only what is well formed and inside the folder, so that a bad record can never cause a removal. */
function addEntries(text: string, outDir: string, record: OutputRecord): void {
  const absolute = byFolder((folder) => fromPortable(outDir, folder));
  try {
    const { version, files } = JSON.parse(text) as { version: unknown; files: Record<string, Partial<Written>> };
    if (version !== VERSION) return;
    for (const [name, { owners, digests }] of Object.entries(files)) {
      const path = absolute(name);
      if (!isWithin(outDir, path) || !isTextList(owners) || !isTextList(digests)) continue;
      const written = { owners: owners.map(absolute), digests };
      const other = record.get(path);
      record.set(path, other ? merged(written, other) : written);
    }
  } catch {
    // What cannot be read was not written by this version.
  }
}

const merged = (a: Written, b: Written): Written => ({
  owners: [...new Set([...a.owners, ...b.owners])],
  digests: [...new Set([...a.digests, ...b.digests])],
});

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
