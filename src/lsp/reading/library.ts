// The readings of a workspace's files, and the questions that lead from one to another.
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { compileFile } from '../../compiler/compile.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../host/disk.js';
import { decode } from '../../runtime/modules/decode.js';
import { isHeader, isSource, replaceSourceExtension } from '../../source/extensions.js';
import type { Host } from '../../source/host.js';
import type { Derived } from '../workspace/derived.js';
import type { Workspace } from '../workspace/workspace.js';
import { Names } from './names.js';
import { exportOf, keyOfMeaning, WHOLE_MODULE, type Meaning, type Occurrence } from './occurrence.js';
import { outlineOf, type Heading } from './outline.js';
import { Reading } from './reading.js';

/** The little that is kept of every file. */
export interface Digest {
  outline: Heading[];
  exports: { name: string; type: string | undefined }[];
  /** The name that its default export has in the file. */
  defaultName?: string;
}

export interface Definition {
  names: Names;
  declaration: Occurrence;
}

/** Trees are large, so only those in recent use are kept. */
const KEPT_READINGS = 40;
const SLICE_MS = 5;

export class Library {
  private readonly readings: Derived<Names>;
  private readonly digests: Derived<Digest>;
  private readonly checks: Derived<Diagnostic[]>;

  constructor(private readonly workspace: Workspace) {
    this.readings = workspace.derive((path, host) => this.read(path, host), { limit: KEPT_READINGS });
    this.checks = workspace.derive((path, host) => this.check(path, host));
    this.digests = workspace.derive(
      (path, host) => attempt(() => digest(this.read(path, host))) ?? { outline: [], exports: [] },
    );
  }

  namesOf(path: string): Names {
    return this.readings.get(path);
  }

  /** What a build would report for a file. */
  diagnosticsOf(path: string): Diagnostic[] {
    return this.checks.get(path);
  }

  diagnosticsWith(path: string, texts: ReadonlyMap<string, string>): Diagnostic[] {
    return this.check(path, this.workspace.hostWith(texts));
  }

  /** How a file would be read if some files had other texts. */
  namesWith(path: string, texts: ReadonlyMap<string, string>): Names {
    return this.read(path, this.workspace.hostWith(texts));
  }

  digestOf(path: string): Digest {
    return this.digests.get(path);
  }

  /** Makes the digests of all the sources, leaving time between them for other requests. */
  async digestAll(): Promise<void> {
    let until = 0;
    for (const path of this.workspace.sources) {
      if (this.digests.has(path)) continue;
      if (performance.now() > until) until = await setImmediate().then(() => performance.now() + SLICE_MS);
      this.digests.get(path);
    }
  }

  /** The sources whose text has a word. */
  mentioning(word: string, among = this.workspace.sources): string[] {
    return among.filter((path) => decode(this.workspace.host.readFile(path) ?? '').text.includes(word));
  }

  /** The sources that may have a name once they are expanded: it could come from any header or included file. */
  mayName(name: string): string[] {
    const { sources, projects } = this.workspace;
    const direct = this.mentioning(name);
    const isDefined = projects.all.some(({ settings }) => JSON.stringify(settings.define).includes(name));
    const isOffered = (path: string): boolean =>
      this.mayBeIncluded(path) || /#(?:declare|alias)\*/.test(this.workspace.textOf(path).text);
    return isDefined || direct.some(isOffered) ? sources : direct;
  }

  mayBeIncluded(path: string): boolean {
    const stem = basename(replaceSourceExtension(path, ''));
    return this.mentioning(stem === 'index' ? '' : stem, this.mentioning('#include')).some((each) =>
      this.namesOf(each).reading.includedPaths.includes(path),
    );
  }

  /** A meaning's own declaration. For an export that may be in a module behind an `export *`. */
  declarationOf(meaning: Meaning, known?: Names, seen = new Set<string>()): Definition | undefined {
    const { kind, home, id } = meaning;
    const isKnown = known?.reading.path === home;
    if ((!isKnown && !isSource(home) && !this.workspace.open.has(home)) || seen.has(home)) return undefined;
    const names = isKnown ? known : this.namesOf(home);
    const declaration = names.declarationOf(id === WHOLE_MODULE ? exportOf(home, 'default') : meaning);
    if (declaration) return { names, declaration };
    if (kind !== 'export' || id === 'default' || id === WHOLE_MODULE) return undefined;
    for (const module of names.modules.passesOn) {
      const found = this.declarationOf(exportOf(module, id), known, seen.add(home));
      if (found) return found;
    }
    return undefined;
  }

  /** The declaration at the end of all the imports and exports that lead on from a meaning. */
  definitionOf(meaning: Meaning, known?: Names): Definition | undefined {
    const seen = new Set<string>();
    let found: Definition | undefined;
    for (let next: Meaning | undefined = meaning; next && !seen.has(keyOfMeaning(next));) {
      seen.add(keyOfMeaning(next));
      const further = this.declarationOf(next, known);
      found = further ?? found;
      next = further?.declaration.isParameter ? undefined : further?.declaration.leadsTo;
    }
    return found;
  }

  private check(path: string, host: Host): Diagnostic[] {
    return compileFile(host.readFile(path) ?? '', this.workspace.projects.optionsFor(path), host).diagnostics;
  }

  private read(path: string, host: Host): Names {
    return new Names(new Reading(this.workspace.projects.optionsFor(path), host));
  }
}

function digest(names: Names): Digest {
  const declarationOf = ({ leadsTo }: Occurrence): Occurrence | undefined =>
    leadsTo?.kind === 'variable' ? names.declarationOf(leadsTo) : undefined;
  const all = isHeader(names.reading.path) ? [] : names.exports;
  const main = all.find(({ name }) => name === 'default');
  return {
    outline: outlineOf(names),
    exports: all.map((each) => ({ name: each.name, type: (declarationOf(each) ?? each).value?.type })),
    defaultName: main && declarationOf(main)?.name,
  };
}
