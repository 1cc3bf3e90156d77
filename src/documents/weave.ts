import { basename } from 'node:path';
import { compileFile } from '../compiler/compile.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { readMarkdown } from '../literate/markdown.js';
import type { InternalOptions } from '../project/options.js';
import { decode } from '../source/decode.js';
import { replaceSourceExtension } from '../source/extensions.js';
import type { Host } from '../source/host.js';
import { SourceSet } from '../source/source-set.js';
import { embedImages } from './images.js';
import { packProject } from './pack-project.js';
import { renderPage } from './page.js';
import { nodesOf, renderProse, textOf } from './prose.js';
import { RUNNABLE } from './protocol.js';

export interface Woven {
  /** Absent if the program has an error. */
  html?: string;
  diagnostics: Diagnostic[];
}

/** Makes the live page of a literate file. The program is compiled, to check it and find what it reads, but not run. */
export function weave(path: string, content: Uint8Array, options: InternalOptions, host: Host): Woven {
  const { diagnostics, inputs } = compileFile(content, { ...options, ...RUNNABLE, filename: path }, host);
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
    data: { project: packProject(path, inputs, options, host) },
  });
  return { html, diagnostics: [...diagnostics, ...imageWarnings] };
}
