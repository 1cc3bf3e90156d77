// The package's entry points, bundled because Node pays for every module that it loads.
import { existsSync } from 'node:fs';
import { build } from 'esbuild';

await build({
  entryPoints: {
    index: 'src/index.ts',
    register: 'src/integrations/register.ts',
    ...(existsSync('src/integrations/express.ts') && { express: 'src/integrations/express.ts' }),
    'import-hooks': 'src/integrations/loader/import-hooks.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
});
