import type { Problem } from '../diagnostics/define.js';
import type { Dirent } from 'node:fs';
import { sep } from 'node:path';
import { cannotRead, emptyInput, missingInput, outsideProject } from '../diagnostics/catalog/build.js';
import { isWithin } from '../project/output-paths.js';
import { isHeader, isSource } from '../source/extensions.js';
import type { NodeHost } from '../host/node-host.js';
import { type Layout } from './layout.js';
import { Leftovers } from './output/leftovers.js';
import { RECORD_NAMES } from './output/record.js';
import { ancestorsOf } from './paths.js';
import { reasonOf, type Problems } from './problems.js';
import type { Skip } from './skip.js';

export interface Scan {
  /** Every file to compile or copy, and every header, in an order that is the same on any machine. */
  files: string[];
  /** The folders that were listed. */
  folders: Set<string>;
  /** The links that were followed. */
  links: string[];
  /** The inputs and folders that could not be listed. */
  failed: string[];
  /** The links that lead nowhere, for now. */
  dangling: string[];
  leftovers: Leftovers;
}

export const hasCode = (path: string): boolean => isSource(path) && !isHeader(path);

/** Lists the files of a build's inputs. */
export function scan(layout: Layout, skip: Skip, host: NodeHost, problems: Problems): Scan {
  const { realPathOf, disk } = host;
  const folders = new Set<string>();
  const links: string[] = [];
  const files: string[] = [];
  const failed: string[] = [];
  const dangling: string[] = [];
  const leftovers = new Leftovers(layout.inputs, skip, disk);
  const realOutDir = realPathOf(layout.target.outDir);

  /** `trail` holds the real paths of this folder and of those that led here. */
  function walk(folder: string, trail: string[]): void {
    const entries = list(folder);
    folders.add(folder);
    if (entries.some(({ name }) => RECORD_NAMES.includes(name))) leftovers.readRecordIn(folder);
    for (const entry of entries) {
      const path = (folder.endsWith(sep) ? folder : folder + sep) + entry.name;
      const isLink = entry.isSymbolicLink();
      const kind = isLink ? host.kindOf(path) : entry.isDirectory() ? 'directory' : entry.isFile() && 'file';
      if (skip(path, kind === 'directory')) continue;
      if (!kind && isLink) dangling.push(path);
      if (isLink && host.refuses?.(path) && !skip(path, true)) fail(path, outsideProject(problems.show(path)));
      if (!kind || (kind === 'file' && !isSource(path) && leftovers.has(path))) continue;
      const real = isLink ? realPathOf(path) : trail[0] + sep + entry.name;
      if (!layout.isAmongSources && isWithin(realOutDir, real)) continue;
      if (kind === 'directory' && trail.some((visited) => isWithin(real, visited))) continue;
      if (isLink) links.push(path);
      if (kind === 'file') files.push(path);
      else walk(path, [real, ...trail]);
    }
  }

  function fail(path: string, problem: Problem): void {
    failed.push(path);
    problems.report(path, problem);
  }

  function list(folder: string): Dirent[] {
    try {
      return disk.list(folder);
    } catch (error) {
      fail(folder, cannotRead(problems.show(folder), reasonOf(error)));
      return [];
    }
  }

  for (const input of layout.inputs) {
    const [filesBefore, failedBefore] = [files.length, failed.length];
    const kind = host.kindOf(input);
    if (kind === 'file') {
      files.push(input);
      if (disk.statLink(input)?.isSymbolicLink()) links.push(input);
    } else if (kind === 'directory') {
      for (const above of ancestorsOf(input).slice(1)) leftovers.readRecordIn(above);
      walk(input, [realPathOf(input)]);
    } else {
      fail(input, (host.refuses?.(input) ? outsideProject : missingInput)(problems.show(input)));
    }
    // A shell glob may well name a header or an asset among the sources.
    const stands = kind === 'directory' || layout.inputs.length === 1;
    if (stands && failed.length === failedBefore && !files.slice(filesBefore).some(hasCode)) {
      problems.report(input, emptyInput(problems.show(input)));
    }
  }
  return { files, folders, links, failed, dangling, leftovers };
}
