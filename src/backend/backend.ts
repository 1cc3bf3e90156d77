import type { Reporter } from '../diagnostics/reporter.js';
import type { Style } from '../project/options.js';
import type { Span } from '../source/source-file.js';
import type { Annotation, Comment, Program } from '../tree/nodes.js';
import { Writer, type Run } from './print/writer.js';

/** Writes a core tree as JavaScript to `job.out`, or reports why it cannot. Comments and the map are not its concern. */
export type Backend = (job: Job) => void;

/** What a back end is given, and where it leaves what it learns. */
export class Job {
  readonly out = new Writer();
  /** Where each exported name was first exported. */
  readonly exports = new Map<string, Span>();
  /** The variables that `export { ... }` names. */
  readonly exportedLocals: string[] = [];
  /** Whether one of those has no declaration that the back end knows of. Backticks may still declare it. */
  exportsUnknown = false;
  /** Whether JSX goes into the output, which is then not yet JavaScript. */
  hasJsx = false;
  /** Whether the types on the tree are written. */
  keepsTypes = false;
  /** Whether people will keep the code, as that of `rewc eject`. */
  isDraft = false;
  /** Whether only TypeScript will read the code, so that its types matter and its meaning does not. */
  isProjection = false;
  /** The type of an array that collects a loop's values, where TypeScript would not infer one. */
  collectorType: Annotation | undefined;
  /** The generated TypeScript whose errors are not the user's. Each run starts after its `first`. */
  readonly unchecked: Run[] = [];
  /** Whether its top-level variables may be globals. */
  readonly isScript: boolean;
  private sortedComments: Comment[] | undefined;

  constructor(
    readonly program: Program,
    readonly reporter: Reporter,
    readonly isModule: boolean,
    /** Whether the code has no function around it. */
    public bare: boolean,
    /** Whether the tree has CoffeeScript 1's meaning. */
    readonly isVersionOne: boolean,
    readonly style: Style | 'loose' = 'classic',
  ) {
    this.isScript = bare && !isModule;
  }

  get commentsInOrder(): Comment[] {
    return (this.sortedComments ??= this.program.comments.toSorted((a, b) => a.start - b.start));
  }
}
