import { join } from 'node:path';
import type { BuildContext } from '../build/context.js';
import { contentOf } from '../build/digest.js';
import type { Output } from '../build/output/output.js';
import { ancestorsOf } from '../build/paths.js';
import { isWithin } from '../project/output-paths.js';

const NAME = 'tsconfig.json';

/** What lets `tsc` build the folder. `strict` is off since a parameter with no annotation gets none. */
const tsconfig = (types: string[]): string => `{
  "compilerOptions": {
    "target": "es2022",
    "module": "nodenext",
    "moduleDetection": "force",
    "strict": false,
    "allowJs": true,
    "skipLibCheck": true,
    "types": ${JSON.stringify(types)},
    "rootDir": ".",
    "outDir": "dist"
  }
}
`;

/** None if the project has its own. */
export function tsconfigFor(outputs: Output[], usesNode: boolean, { layout, settings, host }: BuildContext): Output[] {
  const { outDir } = layout.target;
  const path = join(outDir, NAME);
  const folders = ancestorsOf(outDir).filter((folder) => folder === outDir || isWithin(settings.root, folder));
  if (outputs.some((each) => each.path === path) || folders.some((folder) => host.kindOf(join(folder, NAME))))
    return [];
  const hasNodeTypes = ancestorsOf(outDir).some((folder) => host.kindOf(join(folder, 'node_modules/@types/node')));
  const content = contentOf(tsconfig(usesNode || hasNodeTypes ? ['node'] : []));
  return [{ path, source: path, owners: [], content, executable: false }];
}
