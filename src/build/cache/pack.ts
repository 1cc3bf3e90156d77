// The file format of the cache: a checksum, a line of JSON that lists the entries, then their code and maps.
// A build keeps one such file, because one large read or write costs far less than hundreds of small ones.
import type { Diagnostic, Location } from '../../diagnostics/diagnostic.js';
import type { GlobalDefinition } from '../../project/global-names.js';
import type { Compiled, Content } from '../compiled.js';
import { digest } from '../digest.js';
import type { Stamp, Stamps } from '../file-digests.js';
import { byFolder, fromPortable, toPortable } from '../paths.js';
import type { Summarized, SummaryEntries } from './summaries.js';

export type Entries = Map<string, Compiled>;

/** The globals that JavaScript files define, by their content. */
export type ScriptGlobals = Map<string, GlobalDefinition[]>;

interface Slice {
  start: number;
  end: number;
  digest: string;
}

type Packed = Omit<Compiled, 'code' | 'map'> & { code?: Slice; map?: Slice };

const NEWLINE = 10;

export interface Stored {
  entries: Entries;
  summaries: SummaryEntries;
  scriptGlobals: ScriptGlobals;
  stamps: Stamps;
}

/** A summary's key is a format of three letters, a space and a path. */
const withPath = (key: string, convert: (path: string) => string): string => key.slice(0, 4) + convert(key.slice(4));

const checksum = (key: string, index: Uint8Array): string => digest(key + digest(index));

export function pack({ entries, summaries, scriptGlobals, stamps }: Stored, key: string, root: string): Uint8Array[] {
  const portable = byFolder((folder) => toPortable(root, folder), '/');
  const parts: Uint8Array[] = [];
  let end = 0;
  const append = (content: Content | undefined): Slice | undefined => {
    if (!content) return undefined;
    parts.push(content.bytes);
    return { start: end, end: (end += content.bytes.length), digest: content.digest };
  };
  const list = [...entries].map(([source, compiled]): [string, Packed] => [
    portable(source),
    { ...withPaths(compiled, portable), code: append(compiled.code), map: append(compiled.map) },
  ]);
  const json = JSON.stringify([
    list,
    [...summaries].map(([name, entry]) => [withPath(name, portable), entry]),
    [...scriptGlobals],
    Array.from(stamps, (entry) => [portable(entry[0]), entry[1]]),
  ]);
  const index = Buffer.from(json);
  return [Buffer.from(`${checksum(key, index)}\n`), index, Buffer.of(NEWLINE), ...parts];
}

/** Undefined if the file was made under another key, or if its list is damaged. The content is not checked here. */
export function unpack(file: Buffer, key: string, root: string): Stored | undefined {
  const indexStart = file.indexOf(NEWLINE) + 1;
  const indexEnd = file.indexOf(NEWLINE, indexStart);
  const index = file.subarray(indexStart, indexEnd);
  if (file.toString('utf8', 0, indexStart - 1) !== checksum(key, index)) return undefined;
  const absolute = byFolder((folder) => fromPortable(root, folder));
  const body = file.subarray(indexEnd + 1);
  const take = (slice: Slice | undefined): Content | undefined =>
    slice && { bytes: body.subarray(slice.start, slice.end), digest: slice.digest, isUnchecked: true };
  const [list, summaries, scriptGlobals, stamps] = JSON.parse(String(index)) as [
    [string, Packed][],
    [string, Summarized][],
    [string, GlobalDefinition[]][],
    [string, Stamp][],
  ];
  const entries: Entries = new Map(
    list.map(([source, packed]) => [
      absolute(source),
      { ...withPaths(packed, absolute), code: take(packed.code), map: take(packed.map) },
    ]),
  );
  return {
    entries,
    summaries: new Map(summaries.map(([name, entry]) => [withPath(name, absolute), entry])),
    scriptGlobals: new Map(scriptGlobals),
    stamps: new Map(stamps.map((entry) => [absolute(entry[0]), entry[1]])),
  };
}

function withPaths<Entry extends Compiled | Packed>(entry: Entry, convert: (path: string) => string): Entry {
  const move = <Place extends Location>(place: Place): Place => ({ ...place, file: convert(place.file) });
  const diagnostics = entry.diagnostics.map((each): Diagnostic => ({
    ...move(each),
    ...(each.notes && { notes: each.notes.map(move) }),
  }));
  return { ...entry, diagnostics, needs: { ...entry.needs, files: entry.needs.files.map(convert) } };
}
