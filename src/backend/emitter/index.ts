// Our own back end: one walk from the core tree to text. `statements.ts` and `expressions.ts` choose a file for each
// construct.
import type { Job } from '../backend.js';
import { writeBody } from './blocks.js';
import { DROPPED } from './destination.js';
import { Emitter } from './emitter.js';

export function emit(job: Job): void {
  const emitter = new Emitter(job);
  const { out, program } = job;
  if (job.bare) writeBody(emitter, program.body.body, DROPPED);
  else {
    out.line();
    const opening = out.reserve('(function() {');
    out.depth++;
    writeBody(emitter, program.body.body, DROPPED);
    out.depth--;
    if (emitter.frame.awaits) opening.text = '(async function() {';
    out.line();
    out.write('}).call(this);');
    out.blankLine();
  }
  job.exportsUnknown = job.exportedLocals.some((name) => !emitter.scope.has(name));
}
