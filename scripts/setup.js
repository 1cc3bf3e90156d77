// Makes a fresh clone ready: installs the locked dependencies if they are missing, and builds.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);
if (!existsSync(new URL('node_modules/esbuild', root))) {
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
await import('./build.js');
