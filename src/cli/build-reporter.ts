import { isError } from '../build/problems.js';
import type { BuildResult, OnProgress } from '../build/result.js';
import { paletteFor } from '../diagnostics/render-text.js';
import type { Flags } from './flags.js';
import { printDiagnostics } from './print-diagnostics.js';
import { stderr, stdout } from './terminal.js';

/** A build that is over sooner than this shows no progress line. */
const PROGRESS_DELAY_MS = 250;
const PROGRESS_INTERVAL_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** What the user sees of a build: a progress line, the diagnostics and one line that sums it up. */
export class BuildReporter {
  private nextProgressAt: number | undefined;
  private isProgressShown = false;

  constructor(
    private readonly flags: Flags,
    private readonly verb: 'Built' | 'Checked' | 'Ejected',
    private readonly closing = '',
  ) {}

  readonly showProgress: OnProgress = (done, total) => {
    const now = Date.now();
    if (done === 1 || this.nextProgressAt === undefined) this.nextProgressAt = now + PROGRESS_DELAY_MS;
    if (now < this.nextProgressAt) return;
    this.nextProgressAt = now + PROGRESS_INTERVAL_MS;
    if (this.flags.quiet || !stderr.isTerminal || process.env.TERM === 'dumb') return;
    stderr.write(`${CLEAR_LINE}Compiling ${done}/${total}`);
    this.isProgressShown = true;
  };

  report(result: BuildResult): void {
    if (this.isProgressShown) stderr.write(CLEAR_LINE);
    this.isProgressShown = false;
    this.nextProgressAt = undefined;
    printDiagnostics(result.diagnostics, this.flags, stdout);
    if (!this.flags.quiet && this.flags.diagnostics !== 'json')
      stdout.write(`${this.summarize(result)} ${this.closing}`.trimEnd() + '\n');
  }

  private summarize({ ok, diagnostics, compiled, cached, removed, milliseconds }: BuildResult): string {
    const paint = paletteFor(stdout.hasColor);
    const errors = diagnostics.filter(isError).length;
    const warnings = diagnostics.length - errors;
    const problems = [errors && count(errors, 'error'), warnings && count(warnings, 'warning')]
      .filter(Boolean)
      .join(' and ');
    const time = milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
    if (!ok) return `${paint.error('Failed')} with ${problems}${errors ? '' : ' (warnings are denied)'} in ${time}.`;
    const details = [
      cached && `${cached} cached`,
      removed.length && `${count(removed.length, 'old output')} removed`,
      problems,
    ]
      .filter(Boolean)
      .join(', ');
    return `${paint.help(this.verb)} ${count(compiled + cached, 'file')}${details && ` (${details})`} in ${time}.`;
  }
}
