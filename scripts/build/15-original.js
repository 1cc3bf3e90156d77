// dist/original: the parts of CoffeeScript 1 and 2 that rewc uses at run time. They cannot be dependencies: in a project
// that has switched, their names lead to rewc's stand-in, and under other names they would take over `.bin/coffee`.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const PARTS = ['browser', 'helpers', 'lexer', 'nodes', 'optparse', 'parser', 'rewriter', 'scope', 'sourcemap'];

for (const [major, name] of [
  [1, 'coffee-script'],
  [2, 'coffeescript'],
]) {
  const [from, to] = [`node_modules/${name}`, `dist/original/${major}`];
  mkdirSync(`${to}/lib/${name}`, { recursive: true });
  for (const file of ['LICENSE', ...[name, ...PARTS].map((part) => `lib/${name}/${part}.js`)])
    copyFileSync(`${from}/${file}`, `${to}/${file}`);
  const { version, license } = JSON.parse(readFileSync(`${from}/package.json`, 'utf8'));
  writeFileSync(`${to}/package.json`, JSON.stringify({ version, license, type: 'commonjs' }));
}
