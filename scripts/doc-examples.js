// The examples in the manual. A `coffee` fence is a program; an `output` or `error` fence right after it says what
// building and running it gives; a fence with `file=name` is a further file for the next program.
import { readdirSync, readFileSync } from 'node:fs';

const ROOT = new URL('..', import.meta.url);

export function readExamples() {
  // The tutorial is itself a program, and has a test of its own.
  const pages = readdirSync(new URL('docs', ROOT)).filter(
    (name) => name.endsWith('.md') && !name.endsWith('.coffee.md'),
  );
  return ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap(examplesIn);
}

function examplesIn(page) {
  const text = readFileSync(new URL(page, ROOT), 'utf8');
  const examples = [];
  let files = {};
  let last;
  for (const { 2: language, 3: name, 4: body, index } of text.matchAll(
    /^(`{3,})(\w*)(?: file=(\S+))?.*\n([^]*?)^\1$/gm,
  )) {
    if (name) files[name] = body;
    else if (last && (language === 'output' || language === 'error')) last[language] = body;
    last = undefined;
    if (language !== 'coffee' || name) continue;
    examples.push((last = { name: `${page}:${text.slice(0, index).split('\n').length}`, source: body, files }));
    files = {};
  }
  return examples;
}
