// Every rule that can be checked from the facts, in one pass. It runs on a tree that the parser had to repair too.
import { awaitIsName } from '../../diagnostics/catalog/coffee-one.js';
import { freeAwaitIn } from '../awaiting.js';
import { Facts } from '../facts.js';
import { checkDeclarations } from './declarations.js';
import { checkExports } from './exports.js';
import { checkJumps } from './jumps.js';
import { checkLoad } from './loads.js';

export function validate(facts: Facts): void {
  const { program, compilation } = facts;
  const { features } = program;
  if (features.has('Declaration') || features.has('FunctionDeclaration'))
    checkDeclarations(program, compilation.reporter);
  if (features.has('Jump')) checkJumps(facts);
  if (compilation.options.coffee === 1) {
    const name = freeAwaitIn(facts);
    if (name) compilation.reporter.report(awaitIsName(), name);
  }
  for (const load of facts.loads.values()) checkLoad(load, facts);
  checkExports(facts);
  // A wrong app.yaml is reported whether or not anything asks what it says.
  if (facts.isDialect) void facts.app;
}
