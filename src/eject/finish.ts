// Turns the compiler's drafts into the code that a person would have written, for Prettier to lay out.
import type { Draft } from '../backend/print/draft.js';
import { convertClasses } from './classes/convert.js';
import { findObstacles } from './classes/obstacles.js';
import { findClasses } from './classes/shape.js';
import { placeRemarks } from './remarks/place.js';
import { Edits } from './syntax/edits.js';
import { parseScript, type Script } from './syntax/parse.js';
import { tidyBoundFunctions, tidyFunctions } from './tidy/functions.js';
import { removeUnusedHelpers, tidyStatements } from './tidy/statements.js';
import { tidyObjects } from './tidy/objects.js';
import type { Manner, Pass } from './tidy/pass.js';
import { tidyWrappers } from './tidy/wrappers.js';

export interface Unfinished {
  path: string;
  code: string;
  draft: Draft;
}

export interface Finished {
  code: string;
  /** The words of the source. */
  words: ReadonlySet<string>;
  /** Why each class of CoffeeScript 1 that is still a function had to stay one, in the order of the code. */
  obstacles: string[];
}

/** The code of one file, as it changes. */
class Revision {
  script: Script;
  readonly words: ReadonlySet<string>;

  constructor(
    { code, draft }: Unfinished,
    private readonly manner: Manner,
  ) {
    this.words = new Set(draft.words);
    this.script = parseScript(placeRemarks(parseScript(code), draft));
  }

  /** The passes all see the same code, so none may rely on what another changes. */
  edit(...passes: Pass[]): string {
    const edits = new Edits(this.script);
    for (const pass of passes) pass(this.script, edits, { ...this.manner, words: this.words });
    return edits.isEmpty ? this.script.code : edits.apply();
  }

  revise(...passes: Pass[]): void {
    const code = this.edit(...passes);
    if (code !== this.script.code) this.script = parseScript(code);
  }

  finish(obstacles: string[]): Finished {
    return { code: this.edit(tidyWrappers, tidyFunctions, tidyObjects, tidyStatements), words: this.words, obstacles };
  }
}

/** Gives the function that finishes a file. Whether a class can change may depend on all the others. */
export function createFinisher(files: Unfinished[], manner: Manner): (file: Unfinished) => Finished {
  if (!manner.isVersionOne) return (file) => new Revision(file, manner).finish([]);
  const prepare = (file: Unfinished) => {
    const revision = new Revision(file, manner);
    revision.revise(tidyBoundFunctions);
    return { path: file.path, revision, script: revision.script, classes: findClasses(revision.script) };
  };
  const prepared = new Map<Unfinished, ReturnType<typeof prepare>>();
  for (const file of manner.loose ? files : []) {
    try {
      prepared.set(file, prepare(file));
    } catch {
      // It fails again in its own turn, and is reported then.
    }
  }
  const inProject = findObstacles([...prepared.values()], true);
  return (file) => {
    const own = prepared.get(file) ?? prepare(file);
    const { revision, classes } = own;
    const obstacles = manner.loose ? inProject : findObstacles([own], false);
    revision.revise(convertClasses(classes.filter((each) => !obstacles.has(each))));
    revision.revise(removeUnusedHelpers);
    return revision.finish(classes.flatMap((each) => obstacles.get(each) ?? []));
  };
}
