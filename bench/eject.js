// The modern style against the classic one, and `rewc eject --loose` against decaffeinate, on the corpus.
// decaffeinate is no dependency: --decaffeinate names a folder where it is installed.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { tokenizer } from 'acorn';
import { sourceFilesIn } from '../scripts/differential/corpus.js';
import { corpusFolder, REWC, scratchFolder, timeProcesses } from './support.js';

const ITS_LOOSE_MODE = {
  useCS2: true,
  loose: true,
  looseDefaultParams: true,
  looseForExpressions: true,
  looseForOf: true,
  looseIncludes: true,
  looseComparisonNegation: true,
  optionalChaining: true,
  nullishCoalescing: true,
  logicalAssignment: true,
};

/** Words of JavaScript that a source has no need of. */
const NOT_INVENTED = /^(?:let|of|async|static|undefined|constructor|arguments)$/;

/** The variables of each output that its source does not name, each once for its file, and the `var`s. */
function countInvented(pairs) {
  const counts = { names: 0, vars: 0 };
  for (const [source, output] of pairs) {
    const words = new Set(readFileSync(source, 'utf8').match(/[\w$]+/g));
    let previous;
    for (const { type, value } of tokenizer(readFileSync(output, 'utf8'), { ecmaVersion: 'latest' })) {
      const isName = type.label === 'name' && previous !== '.' && previous !== '?.' && !NOT_INVENTED.test(value);
      if (type.keyword === 'var') counts.vars++;
      else if (isName && !words.has(value) && !(value in globalThis)) counts.names++;
      if (isName) words.add(value);
      previous = type.label;
    }
  }
  return counts;
}

export default function ({ quick, decaffeinate }) {
  const [corpus, cwd] = [corpusFolder(), scratchFolder()];
  const files = sourceFilesIn(corpus).filter((file) => !relative(corpus, file).includes('node_modules'));
  const into = (folder, args) => ({
    args,
    cwd,
    before: () => rmSync(join(cwd, folder), { recursive: true, force: true }),
  });
  const rewc = (folder, ...args) => into(folder, [REWC, ...args, corpus, '-o', folder, '--format', 'cjs']);
  const build = (style) => rewc(style, 'build', '--no-cache', '--style', style);
  const { classic, modern } = timeProcesses({ classic: build('classic'), modern: build('modern') }, quick ? 1 : 9);
  console.log(`a cold build in the modern style takes ${(modern.ms / classic.ms).toFixed(2)} times as long`);

  const outputOf = (folder, file) => join(cwd, folder, relative(corpus, file).replace(/coffee$/, 'js'));
  const commands = { rewc: rewc('rewc', 'eject', '--loose', '--no-std') };
  if (decaffeinate) {
    writeFileSync(
      join(cwd, 'convert.cjs'),
      `const [fs, { dirname }] = [require('node:fs'), require('node:path')];
      const { convert } = require('node:module').createRequire(${JSON.stringify(resolve(decaffeinate, 'index.js'))})('decaffeinate');
      for (const [file, output] of ${JSON.stringify(files.map((file) => [file, outputOf('decaffeinate', file)]))}) try {
        const { code } = convert(fs.readFileSync(file, 'utf8'), ${JSON.stringify(ITS_LOOSE_MODE)});
        fs.mkdirSync(dirname(output), { recursive: true });
        fs.writeFileSync(output, code);
      } catch {}`,
    );
    commands.decaffeinate = into('decaffeinate', ['convert.cjs']);
  }
  const results = timeProcesses(commands, 1);
  const convertedBy = (label) => files.filter((file) => existsSync(outputOf(label, file)));
  const common = Object.keys(results)
    .map(convertedBy)
    .reduce((all, some) => all.filter((file) => some.includes(file)));
  for (const [label, { ms }] of Object.entries(results)) {
    const { names, vars } = countInvented(common.map((file) => [file, outputOf(label, file)]));
    console.log(
      `${label.padEnd(13)}${ms.toFixed(0).padStart(7)} ms, ${convertedBy(label).length} of ${files.length} files, ${names} invented names, ${vars} vars`,
    );
  }
}
