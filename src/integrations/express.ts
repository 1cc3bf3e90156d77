// The entry point `rewc/express`.
import { dirname } from 'node:path';
import { renderDiagnostics } from './compile-error.js';
import { Pages } from './pages/pages.js';
import { readSettings } from './settings.js';

let pages: Pages | undefined;

/** A view engine: `app.engine('coffee', engine)`. The locals are the page's data. */
export default function engine(path: string, locals: object, done: (error: unknown, html?: string) => void): void {
  renderView(path, locals).then((html) => done(null, html), done);
}

async function renderView(path: string, locals: { cache?: boolean }): Promise<string> {
  pages ??= new Pages(readSettings({ cwd: dirname(path) }).settings, (warnings) =>
    console.warn(renderDiagnostics(warnings)),
  );
  // Express sets `cache` from its `view cache` setting.
  return locals.cache ? pages.render(path, locals) : pages.renderAfresh(path, locals);
}

export { engine as 'module.exports' };
