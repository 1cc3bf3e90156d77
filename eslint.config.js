import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The folders of src/, lowest first. Each may import only from those before it.
const LAYERS = [
  'runtime',
  'source',
  'diagnostics',
  'project',
  'literate',
  'tokenizer',
  'phantom',
  'tree',
  'parser',
  'analysis',
  'rewriters',
  'backend',
  'compiler',
  'projection',
  'host',
  'build',
  'stepping',
  'integrations',
  'eject',
  'mapper',
  'repl',
  'documents',
  'browser',
  'lsp',
  'cli',
  'vscode',
];

const oneWayImports = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
            message: `src/${layer} comes earlier in the pipeline than this folder.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/', '.corpus/', 'fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/prefer-literal-enum-member': ['error', { allowBitwiseExpressions: true }],
    },
  },
  {
    files: LAYERS.slice(LAYERS.indexOf('tokenizer'), LAYERS.indexOf('host')).map((layer) => `src/${layer}/**`),
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'PropertyDefinition > ArrowFunctionExpression',
          message:
            'Bind a method instead. V8 makes such a closure in its old generation, where it keeps the whole tree ' +
            'of the file alive. That tripled the time of garbage collection.',
        },
      ],
    },
  },
  {
    files: LAYERS.slice(LAYERS.indexOf('source'), LAYERS.indexOf('stepping')).map((layer) => `src/${layer}/**`),
    // The disk itself, what reads only rewc's own files, and what only notices changes.
    ignores: [
      'src/host/disk.ts',
      'src/build/{release,runtime-files}.ts',
      'src/backend/coffeescript/generator/load.ts',
      'src/build/watch/poller.ts',
    ],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(node:)?fs(/promises)?$',
              allowTypeImports: true,
              message: "Use the host's disk, which keeps an untrusted build inside its project.",
            },
          ],
        },
      ],
    },
  },
  oneWayImports,
);
