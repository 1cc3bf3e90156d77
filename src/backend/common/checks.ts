// The rules that a core tree must keep, whichever back end writes it.
import { duplicateExport, lostNegation, misplaced, secondConstructor } from '../../diagnostics/catalog/output.js';
import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import type { Job } from '../backend.js';
import { explainBackendError } from '../explain.js';
import { keyName } from './literals.js';
import { isThisMember } from './shapes.js';
import { forEachTarget } from './targets.js';

/** Reports a broken rule of classes, patterns, parameters or scope. */
export function refuse({ reporter, program }: Job, reason: string, position: number): void {
  const start = position || program.body.start;
  reporter.report(explainBackendError(reason, start, program.tokens), { start, end: start + 1 });
}

/** False if the statement was refused. */
export function checkReturn(job: Job, node: Tree.Return, isTopLevel: boolean): boolean {
  if (!job.isModule || !isTopLevel) return true;
  job.reporter.report(misplaced("in an ES module, 'return' can stand only in a function"), node);
  return false;
}

/** For a test whose opposite is wanted, which CoffeeScript gets wrong if it is a `not in`. */
export function checkNegation({ reporter }: Job, test: Tree.Expression): void {
  if (test.type === 'Binary' && test.operator === 'in' && test.negated) reporter.report(lostNegation(), test);
}

export function checkClass(job: Job, { name, parent, body }: Tree.ClassLiteral): void {
  if (job.isVersionOne) return;
  const members = body.body
    .flatMap((statement) => (statement.type === 'Object' && statement.implicit ? statement.properties : []))
    .filter((item): item is Tree.Property => item.type === 'Property' && !item.static);
  const isSoaked = name?.type === 'Chain' && name.links.some(({ soak }) => soak);
  if (isSoaked && parent && members.some(({ value }) => value.type === 'Function' && value.bound))
    refuse(job, 'a subclass with bound methods cannot have a soak in its name', name.start);
  const [first, second] = members.filter(({ key }) => keyName(key) === 'constructor');
  if (second) reportSecondConstructor(job, first, second);
}

export function reportSecondConstructor({ reporter }: Job, { start }: Tree.Property, second: Tree.Property): void {
  reporter.report(secondConstructor(), second, [{ start, end: start, note: 'the first is here' }]);
}

/** False if the parameters were refused. */
export function checkParameters(job: Job, parameters: Tree.Parameter[]): boolean {
  if (parameters.length === 1 && parameters[0].target.type === 'Identifier') return true;
  const { errorCount } = job.reporter;
  const names = new Set<string>();
  const note = (node: Tree.Node): void => {
    if (node.type === 'Spread' && node.value.type === 'Identifier') return note(node.value);
    const name = node.type === 'Identifier' ? node.name : isThisMember(node) ? `@${node.links[0].name}` : null;
    if (name === null) return;
    if (names.has(name)) refuse(job, `two parameters are named '${name}'`, node.start);
    names.add(name);
  };
  let restCount = 0;
  for (const parameter of parameters) {
    const { target, rest } = parameter;
    forEachTarget(target, note, false);
    if (target.type === 'Expansion' && parameters.length === 1)
      refuse(job, "a lone '...' needs a parameter beside it", parameter.start);
    if ((rest || target.type === 'Expansion') && restCount++ > 0)
      refuse(job, "a function can have only one '...' among its parameters", parameter.start);
  }
  return job.reporter.errorCount === errorCount;
}

export function reportNotAtTop({ reporter }: Job, node: Tree.Expression): void {
  const keyword = node.type === 'Annotated' ? '@{...}' : node.type.replace(/^Export.*/, 'export').toLowerCase();
  reporter.report(misplaced(`'${keyword}' can stand only at the top level of a file`), node);
}

export function noteExport({ exports, reporter }: Job, name: string, span: Span): void {
  const first = exports.get(name);
  if (first)
    reporter.report(duplicateExport(name), span, [
      { start: first.start, end: first.end, note: 'it is first exported here' },
    ]);
  else exports.set(name, span);
}
