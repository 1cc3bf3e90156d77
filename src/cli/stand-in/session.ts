// What `coffee` does with each source: it runs it, describes it, or prints or writes its JavaScript.
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { aboutFile, reasonOf } from '../../build/problems.js';
import { cannotRead, cannotWrite } from '../../diagnostics/catalog/build.js';
import { outputIsSource } from '../../diagnostics/catalog/switch.js';
import type { Problem } from '../../diagnostics/define.js';
import { displayPath } from '../../diagnostics/render.js';
import { CompileError } from '../../integrations/compile-error.js';
import { compile } from '../../integrations/stand-in/compile.js';
import { codeIn } from '../../integrations/stand-in/evaluate.js';
import type { CoffeeOptions, StandIn } from '../../integrations/stand-in/types.js';
import { stdout } from '../terminal.js';
import { printFailure } from './failure.js';
import type { CoffeeFlags } from './flags.js';
import { preloadedModules } from './preload.js';
import { disk, type Source } from './sources.js';

/** What listeners are given. They may change `input` and `output`. */
interface Task {
  file: string | null;
  input: string;
  options: CoffeeOptions & { jsPath?: string };
  output?: string;
  sourceMap?: string;
}

const failure = (path: string, problem: Problem): Error => new CompileError([aboutFile(path, problem)]);

const log = (message: string): void => stdout.write(`${new Date().toLocaleTimeString()} - ${message}\n`);

export class Session {
  readonly runs: boolean;
  private readonly compiles: boolean;
  private readonly prints: boolean;
  /** An `--output` with a dot in its last name is a file, which a lone source is written to. */
  private readonly outFile: string | undefined;
  private readonly outDir: string | undefined;

  constructor(
    private readonly flags: CoffeeFlags,
    private readonly standIn: StandIn,
  ) {
    const { output } = flags;
    this.compiles = !!(flags.compile || output);
    this.runs = !(this.compiles || flags.print || flags.map);
    this.prints = !!(flags.print || flags.eval || flags.stdio);
    const namesFile = standIn.major === 2 && !!output && /\.[^/\\]*$/.test(output) && !/(?:^|[/\\])\.\.?$/.test(output);
    this.outFile = namesFile ? resolve(output) : undefined;
    this.outDir = output ? resolve(namesFile ? dirname(output) : output) : undefined;
  }

  handleText(input: string): void {
    this.attempt({ file: null, input, options: this.optionsFor(undefined) }, (task) => this.handle(task));
  }

  /** Goes on after a file with errors, so that one run reports them all. */
  handleFiles(due: Source[], all: Source[]): void {
    if (this.flags.join && !this.runs) return this.handleJoined(resolve(this.flags.join), all);
    for (const source of due) {
      const options = this.optionsFor(source, all.length === 1);
      this.attempt({ file: source.path, input: '', options }, (task) => {
        task.input = read(source.path);
        this.handle(task);
      });
    }
  }

  handleRemoved(source: Source): void {
    if (this.flags.join || this.runs || this.prints) return;
    const path = this.outputOf(source, false);
    for (const each of [path, `${path}.map`]) disk.remove(each);
    log(`removed ${source.path}`);
  }

  private handleJoined(path: string, sources: Source[]): void {
    const { helpers } = this.standIn.api;
    const options = this.optionsFor({ path, base: dirname(path) }, true);
    this.attempt({ file: path, input: '', options }, (task) => {
      const codeOf = ({ path }: Source): string =>
        helpers.isLiterate(path) ? helpers.invertLiterate(read(path)) : read(path);
      task.input = sources.map(codeOf).join('\n');
      this.handle(task);
    });
  }

  private attempt(task: Task, action: (task: Task) => void): void {
    try {
      action(task);
    } catch (error) {
      if (this.standIn.api.emit?.('failure', error, task)) return;
      printFailure(error);
      if (this.flags.watch) return;
      // A script that has failed may have left timers behind.
      if (this.runs) process.exit(1);
      process.exitCode = 1;
    }
  }

  private handle(task: Task): void {
    const { flags, standIn } = this;
    const { api } = standIn;
    api.emit?.('compile', task);
    const { input, options } = task;
    if (flags.tokens || flags.nodes || flags.ast) return stdout.write(`${this.describe(task)}\n`);
    if (this.runs) {
      api.register();
      Object.assign(globalThis, preloadedModules(flags, options.filename, standIn));
      return void api.run(input, options);
    }
    const compiled = compile(input, options, standIn, (errors) => new CompileError(errors));
    task.output = codeIn(compiled);
    if (typeof compiled !== 'string') task.sourceMap = compiled.v3SourceMap;
    api.emit?.('success', task);
    if (this.prints) stdout.write(`${task.output.trim()}\n`);
    else this.save(task);
  }

  private describe({ input, options }: Task): string {
    const { api } = this.standIn;
    if (this.flags.tokens) {
      const tokens = api.tokens(input, options);
      return tokens.map(([tag, value]) => `[${tag} ${String(value).replace('\n', '\\n')}]`).join(' ');
    }
    if (this.flags.nodes) return String(api.nodes(input, options)).trim();
    return JSON.stringify(api.compile(input, { ...options, ast: true }), null, 2);
  }

  private save({ file, output = '', sourceMap, options: { jsPath = '' } }: Task): void {
    if (jsPath === file && !this.flags.join) throw failure(file, outputIsSource(displayPath(file)));
    const link = sourceMap ? `\n//# sourceMappingURL=${basename(jsPath)}.map\n` : '';
    if (this.compiles) write(jsPath, output + link);
    if (sourceMap) write(`${jsPath}.map`, sourceMap);
    if (this.compiles && this.flags.watch) log(`compiled ${file}`);
  }

  private outputOf({ path, base }: Source, isAlone: boolean): string {
    if (this.outFile && isAlone) return this.outFile;
    const folder = this.outDir ? join(this.outDir, relative(base, dirname(path))) : dirname(path);
    const stem = this.standIn.api.helpers.baseFileName(path, true, sep === '\\') || basename(path);
    return join(folder, `${stem}.js`);
  }

  private optionsFor(source: Source | undefined, isAlone = true): Task['options'] {
    const { flags, standIn } = this;
    const filename = source?.path;
    const options = {
      filename,
      literate: flags.literate || standIn.api.helpers.isLiterate(filename ?? ''),
      bare: flags.bare,
      header: this.compiles && !flags['no-header'],
      sourceMap: flags.map,
      inlineMap: flags['inline-map'],
      // Babel finds its settings from the file.
      transpile: flags.transpile && { filename: filename ?? resolve('<anonymous>') },
    };
    if (!source) return options;
    const jsPath = this.outputOf(source, isAlone);
    const root = relative(dirname(jsPath), '.');
    return {
      ...options,
      jsPath,
      // An empty path with a slash after it would be the root of the disk.
      sourceRoot: root && standIn.major === 2 ? root + sep : root,
      sourceFiles: [relative('.', source.path)],
      generatedFile: basename(jsPath),
    };
  }
}

function read(path: string): string {
  try {
    return disk.read(path).toString();
  } catch (error) {
    throw failure(path, cannotRead(displayPath(path), reasonOf(error)));
  }
}

/** In place, so that the file keeps its mode and its links, and always, since `make` goes by its time. */
function write(path: string, text: string): void {
  try {
    disk.makeFolder(dirname(path));
    disk.write(path, text);
  } catch (error) {
    throw failure(path, cannotWrite('write', displayPath(path), reasonOf(error)));
  }
}
