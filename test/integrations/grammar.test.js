import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/project.js';

const readJson = (name) => JSON.parse(readFileSync(join(ROOT, 'editors/vscode', name), 'utf8'));

/** The parts of a CoffeeScript grammar that the directives compete with. */
const HOST = {
  scopeName: 'source.coffee',
  patterns: [
    { name: 'comment.block.coffee', begin: '###', end: '###' },
    { name: 'comment.line.coffee', begin: '#', end: '$' },
    { name: 'string.coffee', begin: '"""', end: '"""' },
    { name: 'string.coffee', begin: "'", end: "'" },
  ],
};

let grammar;
beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(join(ROOT, 'node_modules/vscode-oniguruma/release/onig.wasm')));
  const [{ scopeName, path, injectTo }] = readJson('package.json').contributes.grammars;
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => ({ [HOST.scopeName]: HOST, [scopeName]: readJson(path) })[name],
    getInjections: (name) => (injectTo.includes(name) ? [scopeName] : []),
  });
  grammar = await registry.loadGrammar(HOST.scopeName);
});

/** The innermost scope of each piece of text. */
function scopesOf(source) {
  let state = textmate.INITIAL;
  const pieces = source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
  });
  return Object.fromEntries(pieces);
}

test.each([
  [
    '  #declare* STRING "a#b" = 42; # why',
    {
      '#declare': 'keyword.control.directive.rew',
      '*': 'storage.modifier.public.rew',
      STRING: 'storage.type.token.rew',
      '"a#b"': 'string.quoted.key.rew',
      42: 'constant.numeric.rew',
      '# why': 'comment.line.number-sign.rew',
    },
  ],
  ['#alias begin = (\nafter', { begin: 'entity.name.function.preprocessor.rew', after: 'source.coffee' }],
  ['#include *./a b.coffee', { '*': 'storage.modifier.public.rew', './a b.coffee': 'string.unquoted.path.rew' }],
  [
    '#declare "X" = ${\n#  if (index) { return "}" }\n#  setIndex(1)\n#};\n# prose',
    { return: 'keyword.control.rew', setIndex: 'variable.language.rew', prose: 'comment.line.coffee' },
  ],
  ['#declare "X" = ${ {\nafter', { after: 'source.coffee' }],
  ['using JSX, h', { using: 'keyword.control.using.rew', JSX: 'support.constant.feature.rew' }],
  ['@{rew::types::macro}', { 'rew::types::macro': 'entity.name.function.macro.rew' }],
  ['  @@bound', { '@@bound': 'entity.name.function.decorator.rew' }],
  ['pub size = 1', { pub: 'storage.modifier.rew' }],
])('highlights %j', (source, expected) => {
  expect(scopesOf(source)).toMatchObject(expected);
});

test.each([
  '# include this',
  '#included',
  '#declared "a" = 1',
  'a = 1 #alias b = c',
  '###\n#alias a = b\n###',
  '"""\n#include ./a\nusing JSX\n"""',
  'using = pub\npub = 1\npub is 1',
])('leaves %j to CoffeeScript', (source) => {
  expect(Object.values(scopesOf(source)).filter((scope) => scope.endsWith('.rew'))).toEqual([]);
});
