// JSX stays JSX, so that TypeScript checks a component's properties. A comment tells it where the types are.
import { join } from 'node:path';
import type { JsxDirective } from '../../rewriters/opt-ins/directives.js';
import { readPragmas } from '../../rewriters/opt-ins/jsx-makers.js';
import { literalOf } from '../../tree/queries.js';
import type { View } from './view.js';

const FRAMEWORKS = ['react', 'preact'];

export function projectJsx(view: View, directives: JsxDirective[]): void {
  const { program, setting, context } = view;
  for (const { place, args } of directives) place.body = args.filter(({ type }) => type !== 'Identifier');
  if (!program.features.has('JsxElement')) return;
  const pragmas = readPragmas(program.comments, directives.length > 0);
  if (directives.length === 0 && !pragmas.jsx && setting.hasJsxSettings) return;
  const hasFunction = pragmas.jsx !== undefined || directives.some(({ args }) => args.length > 0);
  const loaded = [...view.facts.loads.values()].map(({ name }) => literalOf(name));
  const source =
    (hasFunction ? undefined : (pragmas.jsxImportSource ?? context.compilation.options.jsxRuntime)) ??
    (hasFunction || directives.length === 0 ? FRAMEWORKS.find((name) => loaded.includes(name)) : undefined) ??
    view.specifierOf(join(setting.libraryFolder, 'jsx'));
  view.heading = `/** @jsxRuntime automatic */\n/** @jsxImportSource ${source} */`;
}
