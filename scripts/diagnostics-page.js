// node scripts/diagnostics-page.js: writes docs/diagnostics.md from the definitions in src/diagnostics/catalog.
import { readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const CATALOG = fileURLToPath(new URL('../src/diagnostics/catalog', import.meta.url));
export const PAGE = fileURLToPath(new URL('../docs/diagnostics.md', import.meta.url));

const AREAS = [
  'Text',
  'Tokens',
  'Syntax',
  'Phantom syntax',
  'Modules and `using`',
  'Functions, macros and habits',
  'JSX, types, decorators and `extract`',
  'Markup and documents',
  'Builds and settings',
  'Running, integrations and CoffeeScript 1',
];

const INTRODUCTION = `# Diagnostics

Every error and warning has a code that keeps its meaning from release to release. A file reports at most 100 errors
and 100 warnings. This page is written by \`node scripts/diagnostics-page.js\` from the definitions in
\`src/diagnostics/catalog\`.
`;

export async function readDefinitions() {
  const contents = readdirSync(CATALOG).map((file, index) => `export * as area${index} from './${file}';`);
  const { outputFiles } = await build({
    stdin: { contents: contents.join('\n'), resolveDir: CATALOG },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  const areas = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const definitions = Object.values(areas)
    .flatMap(Object.values)
    .filter((definition) => definition.code);
  return definitions.sort((a, b) => a.code.localeCompare(b.code));
}

export async function renderPage() {
  const definitions = await readDefinitions();
  const sections = AREAS.map((title, digit) => {
    const rows = definitions
      .filter(({ code }) => code[2] === `${digit}`)
      .map(({ code, severity, summary }) => `| ${code} | ${severity} | ${summary.replaceAll('|', '\\|')} |`);
    return `## ${title}\n\n| Code | Kind | Meaning |\n| - | - | - |\n${rows.join('\n')}\n`;
  });
  return format([INTRODUCTION, ...sections].join('\n'), { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await renderPage());
