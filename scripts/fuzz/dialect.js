// The manual's examples, mutated and spliced together, must never make rewc crash, hang or write invalid JavaScript.
// They use files and the network, so they are not run; twins.js runs the dialect.
import { compile } from '../../dist/index.js';
import { parseJavaScript } from '../differential/compare.js';
import { readExamples } from '../doc-examples.js';
import { mutate } from './mutate.js';
import { createRandom } from './random.js';
import { brokenDiagnostic, shrink } from './run.js';

function outcomeOf(source, format) {
  const { code, diagnostics } = compile(source, { filename: '/nowhere/main.coffee', format });
  if (diagnostics.some(({ severity }) => severity === 'error'))
    return { outcome: 'refused', fault: brokenDiagnostic(diagnostics) };
  try {
    parseJavaScript(code, format);
    return { outcome: 'compiled' };
  } catch ({ message }) {
    // Nothing checks a file whose JSX passes through.
    return {
      outcome: 'compiled',
      fault: /<\/|\/>/.test(source) ? undefined : `the ${format} output is not valid: ${message}`,
    };
  }
}

export function fuzzDialect({ seed, cases, onFault }) {
  const sources = readExamples().map(({ source }) => source);
  const random = createRandom(seed);
  const counts = { compiled: 0, refused: 0, faulty: 0 };
  for (let index = 0; index < cases; index++) {
    const source = mutate(random.pick(sources) + (random.chance(30) ? random.pick(sources) : ''), random);
    const format = random.pick(['cjs', 'esm']);
    const { outcome, fault } = outcomeOf(source, format);
    counts[fault ? 'faulty' : outcome]++;
    if (fault) onFault(shrink(source, (smaller) => outcomeOf(smaller, format).fault));
  }
  return counts;
}
