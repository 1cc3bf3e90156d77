// Builds dist/ by running each step in scripts/build/, or only the steps named as arguments.
import { readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const chosen = process.argv.slice(2);
if (chosen.length === 0) rmSync('dist', { recursive: true, force: true });
for (const file of readdirSync('scripts/build').sort()) {
  if (chosen.length === 0 || chosen.some((name) => file.includes(name))) await import(`./build/${file}`);
}
