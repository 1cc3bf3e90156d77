import { dirname } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { InternalOptions } from '../../project/options.js';
import { rootOf } from '../../project/output-paths.js';
import type { Files } from '../../source/files.js';
import type { Recipe } from '../compiled.js';
import { ancestorsOf } from '../paths.js';
import { isError } from '../problems.js';
import { isRoot, readProject } from './find-settings.js';
import { anchored } from './load-settings.js';
import { languageOf } from './settings.js';

/** The options for one file. In another project, such as a sibling package, its settings go between ours and the flags. */
export function optionsFor(
  path: string,
  recipe: Recipe,
  files: Files,
): { options: InternalOptions; errors: Diagnostic[] } {
  const { options, given } = recipe;
  const { target } = options;
  const isInput = target?.kind === 'alone' || (target?.kind === 'folder' && rootOf(target, path));
  const root = isInput
    ? undefined
    : ancestorsOf(dirname(path)).find((each) => each === recipe.root || isRoot(each, files));
  if (root === undefined || root === recipe.root) return { options, errors: [] };
  const { stored = {}, diagnostics } = readProject(root, files, given);
  const theirs = languageOf(anchored(stored, root));
  return {
    options: {
      ...options,
      ...theirs,
      ...given,
      define: { ...options.define, ...theirs.define, ...given.define },
      // No project can allow what its user has refused.
      compileTimeCode: options.compileTimeCode !== false && theirs.compileTimeCode !== false,
    },
    errors: diagnostics.filter(isError),
  };
}
