// dist/browser: the scripts, styles and examples from which `weave` and `playground` make their pages.
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const BROWSER = 'src/browser';
const EXAMPLES = 'examples/playground';
const OUT = 'dist/browser';

const read = (path) => readFileSync(path, 'utf8');

/** Replaces what the compiler loads from node_modules at run time. */
const bundledPackages = {
  name: 'bundled-packages',
  setup({ onLoad }) {
    // A page has no setting for the second back end.
    onLoad({ filter: /backend[\\/]coffeescript[\\/]index\.ts$/ }, () => ({
      contents: 'export const generateWithCoffeeScript = undefined;',
    }));
    // A bundled `require` is as lazy as `loadPackage`, and brings into each bundle only what that one uses.
    onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
      contents: read(path).replace(/\bloadPackage(?:<[^\n]*?>)?(?=\(')/g, 'require'),
      loader: 'ts',
    }));
  },
};

const { metafile } = await build({
  entryPoints: [
    ...['compiler', 'runner', 'weave', 'playground'].map((out) => ({ in: `${BROWSER}/${out}/main.ts`, out })),
    ...['weave', 'playground'].map((out) => ({ in: `${BROWSER}/styles/${out}.css`, out })),
  ],
  outdir: OUT,
  bundle: true,
  minify: true,
  format: 'iife',
  target: ['chrome110', 'firefox121', 'safari16.4'],
  alias: { 'node:path': 'pathe' },
  plugins: [bundledPackages],
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});

/** The licence of every package that the bundles hold. Each page carries this text. */
function collectLicences() {
  const folders = Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(['.', ...folders])].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
    return `== ${JSON.parse(read(`${folder}/package.json`)).name} ==\n\n${read(`${folder}/${licence}`).trim()}\n`;
  });
}

/** An example's first line is its title, and its header, if it has one, is the file beside it. */
function collectExamples() {
  const names = readdirSync(EXAMPLES).filter((name) => !name.endsWith('.h.coffee'));
  return names.sort().map((name) => {
    const source = read(`${EXAMPLES}/${name}`);
    const headerPath = `${EXAMPLES}/${name.split('.')[0]}.h.coffee`;
    const header = existsSync(headerPath) ? read(headerPath) : '';
    return { title: /^# (.*)/.exec(source)[1], source, header, isLiterate: name.endsWith('.md') };
  });
}

writeFileSync(`${OUT}/licenses.txt`, collectLicences().join('\n'));
writeFileSync(`${OUT}/examples.json`, JSON.stringify(collectExamples()));
copyFileSync(`${BROWSER}/playground/body.html`, `${OUT}/playground.html`);
