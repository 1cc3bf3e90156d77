// People who wrote `import` want to keep it, also where the package's `type` made rewc write CommonJS.
import { extname, join } from 'node:path';
import { COMMONJS_NAMES } from '../analysis/dialect.js';
import type { Compiled } from '../build/compiled.js';
import type { BuildContext } from '../build/context.js';
import { contentOf } from '../build/digest.js';
import type { Output } from '../build/output/output.js';
import type { Production } from '../build/produce.js';
import { formatDeclaredIn } from '../project/package-format.js';
import { readText } from '../project/read-text.js';
import { RECORD_NAME } from './write.js';

export const lostModuleSyntax = ({ draft, format }: Compiled): boolean => format === 'cjs' && !!draft?.hasModuleSyntax;

/** The `package.json` that makes the folder one of ES modules, if nothing in it needs or asks for CommonJS. */
export function manifestForModules({ outputs, results }: Production, context: BuildContext): Output | undefined {
  const { settings, host, layout } = context;
  const { outDir } = layout.target;
  const path = join(outDir, 'package.json');
  if (settings.format || formatDeclaredIn(readText(host, join(settings.root, 'package.json')) ?? '{}'))
    return undefined;
  const isShared = host.list(outDir).length > 0 && !host.kindOf(join(outDir, RECORD_NAME));
  const copiesCode = outputs.some((each) => 'copy' in each && (extname(each.path) === '.js' || each.path === path));
  const all = [...results.values()];
  const usesCommonJs = all.some(({ draft }) => draft?.words.some((word) => COMMONJS_NAMES.includes(word)));
  if (isShared || copiesCode || usesCommonJs || !all.some(lostModuleSyntax)) return undefined;
  return { path, source: path, owners: [], content: contentOf('{\n  "type": "module"\n}\n'), executable: false };
}
