import { displayPath } from '../../diagnostics/render.js';
import type * as Eject from '../../eject/eject.js';
import { TOPICS, type Note } from '../../eject/notes.js';
import { loadPackage } from '../../source/load-package.js';
import { NO_WORK } from '../../build/result.js';
import { BuildReporter } from '../build-reporter.js';
import { optionsOf, type Flags } from '../flags.js';
import { stdout } from '../terminal.js';
import { UsageError } from '../usage-error.js';

/** How many places of one kind are listed, unless all are asked for. */
const FEW = 5;

export async function ejectCommand(
  paths: string[],
  flags: Flags & Eject.EjectOptions & { allNotes?: boolean },
): Promise<number> {
  if (flags.outDir === undefined) throw new UsageError('eject needs a folder to write to: add -o <folder>');
  if (paths.includes('-')) throw new UsageError('eject takes files and folders, not standard input');
  const start = Date.now();
  const reporter = new BuildReporter(flags, 'Ejected');
  const options = { ...optionsOf(flags, paths), to: flags.to, loose: flags.loose };
  const { eject } = loadPackage<typeof Eject>('./eject.cjs');
  const { ok, diagnostics, ejected, notes } = await eject(options, reporter.showProgress);
  reporter.report({ ...NO_WORK, ok, diagnostics, compiled: ejected, milliseconds: Date.now() - start });
  if (ejected > 0 && !flags.quiet && flags.diagnostics !== 'json')
    stdout.write(listOf(notes, flags.allNotes ? Infinity : FEW));
  return ok ? 0 : 1;
}

function listOf(notes: Note[], most: number): string {
  const placeOf = ({ file, line, detail }: Note): string =>
    `${displayPath(file)}:${line}${detail ? `: ${detail}` : ''}`;
  const sections = Object.entries(TOPICS).flatMap(([topic, heading]) => {
    const all = [...new Set(notes.filter((note) => note.topic === topic).map(placeOf))];
    const more = all.length > most ? [`and ${all.length - most} more, which --all-notes lists`] : [];
    return all.length > 0 ? [`  ${heading}`, ...all.slice(0, most), ...more].join('\n    ') : [];
  });
  return sections.length > 0 ? `\nWorth a look:\n${sections.join('\n')}\n` : 'Nothing needs a second look.\n';
}
