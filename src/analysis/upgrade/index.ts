// `--upgrade`: the places in a CoffeeScript 1 file whose meaning version 2 would change.
import type { Program } from '../../tree/nodes.js';
import type { Facts } from '../facts.js';
import { ofCalls, ofClassBodies, ofEnumeration } from './classes.js';
import { ofBoundFunctions, ofDefaults, ofStrictMode } from './functions.js';
import { ofStatics, ofSubclasses, ofSuper } from './inheritance.js';
import { ofInterpolations, ofSplats } from './protocols.js';
import { Survey, type Change } from './survey.js';
import { ofSpelling, ofTokens, ofTree } from './syntax.js';

const RULES = [
  ofSpelling,
  ofSuper,
  ofSubclasses,
  ofStatics,
  ofCalls,
  ofEnumeration,
  ofClassBodies,
  ofDefaults,
  ofBoundFunctions,
  ofStrictMode,
  ofSplats,
  ofInterpolations,
];

/** `theirs` is the file as version 2 reads it. If it `isMisread`, that version's errors only echo a listed change. */
export function findChanges(facts: Facts, theirs: Program): { changes: Change[]; isMisread: boolean } {
  const survey = new Survey(facts);
  survey.neighbours.set(facts.compilation.path, survey);
  const signs = [...ofTokens(survey)];
  const isMisread = signs.length > 0;
  const layout = isMisread || theirs.isRepaired ? [] : ofTree(survey, theirs);
  return { changes: [...signs, ...layout, ...RULES.flatMap((rule) => [...rule(survey)])], isMisread };
}
