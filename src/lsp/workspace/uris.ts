// The server knows a file by its real path, as the compiler does. The editor may have come to it through a link.
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt, realPathOf } from '../../host/disk.js';
import { isWithin } from '../../project/output-paths.js';

export class Uris {
  private readonly byPath = new Map<string, string>();
  private readonly paths = new Map<string, string>();
  private readonly folders: [real: string, named: string][] = [];

  /** Gives the real path of a folder that the editor has open. */
  addFolder(uri: string): string | undefined {
    const named = attempt(() => fileURLToPath(uri));
    if (named === undefined) return undefined;
    const real = realPathOf(named);
    this.folders.push([real, named]);
    return real;
  }

  /** A document that is no file, such as an untitled one, is given a name in the first folder. */
  pathOf(uri: string): string {
    let path = this.paths.get(uri);
    if (path !== undefined) return path;
    const named = attempt(() => fileURLToPath(uri));
    const folder = this.folders[0]?.[0] ?? process.cwd();
    path = named === undefined ? join(folder, `untitled~${this.paths.size}.coffee`) : realPathOf(named);
    this.paths.set(uri, path);
    return path;
  }

  /** Gives the path of a document that the editor has opened, and from now on calls that file as the editor did. */
  adopt(uri: string): string {
    const path = this.pathOf(uri);
    this.byPath.set(path, uri);
    return path;
  }

  uriOf(path: string): string {
    const folder = this.folders.find(([real]) => isWithin(real, path));
    return this.byPath.get(path) ?? pathToFileURL(folder ? join(folder[1], relative(folder[0], path)) : path).href;
  }
}
