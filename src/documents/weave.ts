import { basename } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { readMarkdown } from '../literate/markdown.js';
import type { InternalOptions } from '../project/options.js';
import { decode } from '../runtime/modules/decode.js';
import { replaceSourceExtension } from '../source/extensions.js';
import type { Host } from '../source/host.js';
import { SourceSet } from '../source/source-set.js';
import { embedImages } from './images.js';
import { packProject } from './pack-project.js';
import { renderPage } from './page.js';
import { compileProgram } from './program.js';
import { nodesOf, renderProse, textOf } from './prose.js';

export interface Woven {
  /** Absent if the program has an error. */
  html?: string;
  diagnostics: Diagnostic[];
}

/** Makes the live page of a literate file. The program is compiled, to check it and find what it reads, but not run. */
export function weave(path: string, content: Uint8Array, options: InternalOptions, host: Host): Woven {
  const results = compileProgram(path, content, options, host);
  const diagnostics = [...results.values()].flatMap((result) => result.diagnostics);
  if (diagnostics.some(({ severity }) => severity === 'error')) return { diagnostics };

  const file = new SourceSet().addFile(path, decode(content).text);
  const markdown = readMarkdown(file);
  const imageWarnings = embedImages(markdown.root, file, host);
  const [heading] = nodesOf(markdown.root, 'heading');
  const html = renderPage({
    name: 'weave',
    title: (heading && textOf(heading)) || replaceSourceExtension(basename(path), ''),
    body: `<main>\n${renderProse(markdown)}</main>`,
    mediaSources: '* data:',
    data: { project: packProject(results, options, host) },
  });
  return { html, diagnostics: [...diagnostics, ...imageWarnings] };
}
