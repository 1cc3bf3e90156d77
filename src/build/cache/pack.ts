// The file format of the cache: a checksum, a line of JSON that lists the entries, then their code and maps.
// A build keeps one such file, because one large read or write costs far less than hundreds of small ones.
import type { Diagnostic, Location } from '../../diagnostics/diagnostic.js';
import type { Compiled, Content } from '../compiled.js';
import { digest } from '../digest.js';
import { fromPortable, toPortable } from '../paths.js';

export type Entries = Map<string, Compiled>;

interface Slice {
  start: number;
  end: number;
  digest: string;
}

type Packed = Omit<Compiled, 'code' | 'map'> & { code?: Slice; map?: Slice };

const NEWLINE = 10;

export function pack(entries: Entries, key: string, root: string): Uint8Array[] {
  const portable = (path: string): string => toPortable(root, path);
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
  const index = JSON.stringify(list);
  return [Buffer.from(`${digest(key + index)}\n${index}\n`), ...parts];
}

/** No entries if the file was made under another key, or if its list is damaged. The content is not checked here. */
export function unpack(file: Buffer, key: string, root: string): Entries {
  const indexStart = file.indexOf(NEWLINE) + 1;
  const indexEnd = file.indexOf(NEWLINE, indexStart);
  const index = file.toString('utf8', indexStart, indexEnd);
  if (file.toString('utf8', 0, indexStart - 1) !== digest(key + index)) return new Map();
  const absolute = (path: string): string => fromPortable(root, path);
  const body = file.subarray(indexEnd + 1);
  const take = (slice: Slice | undefined): Content | undefined =>
    slice && { bytes: body.subarray(slice.start, slice.end), digest: slice.digest };
  return new Map(
    (JSON.parse(index) as [string, Packed][]).map(([source, packed]) => [
      absolute(source),
      { ...withPaths(packed, absolute), code: take(packed.code), map: take(packed.map) },
    ]),
  );
}

function withPaths<Entry extends Compiled | Packed>(entry: Entry, convert: (path: string) => string): Entry {
  const move = <Place extends Location>(place: Place): Place => ({ ...place, file: convert(place.file) });
  const diagnostics = entry.diagnostics.map((each): Diagnostic => ({
    ...move(each),
    ...(each.notes && { notes: each.notes.map(move) }),
  }));
  return { ...entry, diagnostics, needs: { ...entry.needs, files: entry.needs.files.map(convert) } };
}
