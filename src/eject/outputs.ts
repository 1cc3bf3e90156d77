// Makes the files of the ejected project from a build's drafts.
import { dirname, relative } from 'node:path';
import type { BuildContext } from '../build/context.js';
import { contentOf } from '../build/digest.js';
import type { Output } from '../build/output/output.js';
import { reasonOf } from '../build/problems.js';
import type { Production } from '../build/produce.js';
import type { OnProgress } from '../build/result.js';
import { badPrettierSettings, cannotEject } from '../diagnostics/catalog/eject.js';
import { isWithin, runtimeFolderOf } from '../project/output-paths.js';
import { createFinisher, type Unfinished } from './finish.js';
import { Formatter } from './format.js';
import { lostModuleSyntax } from './modules.js';
import type { Note } from './notes.js';
import { reviewCode, reviewCopy } from './review.js';
import { readableRuntime } from './runtime.js';
import { tsconfigFor } from './tsconfig.js';

export async function finishAll(
  { outputs: drafts, results }: Production,
  context: BuildContext,
  onProgress?: OnProgress,
): Promise<{ outputs: Output[]; notes: Note[] }> {
  const { settings, layout, recipe, problems, host } = context;
  const { loose = false, keepsTypes = false, coffee } = recipe.options;
  const runtimeFolder = runtimeFolderOf(layout.target);
  const textOf = (output: Output): string => ('content' in output ? Buffer.from(output.content.bytes).toString() : '');
  const unfinished = new Map<Output, Unfinished>();
  for (const output of drafts) {
    const draft = results.get(output.source)?.draft;
    if (draft && 'content' in output) unfinished.set(output, { path: output.path, code: textOf(output), draft });
  }
  const finish = createFinisher([...unfinished.values()], {
    loose,
    isVersionOne: coffee === 1,
    isScript: settings.bare === true,
  });
  // Prettier's settings can be code, and can name packages.
  const formatter = new Formatter(host, settings.compileTimeCode);
  const outputs: Output[] = [];
  const notes: Note[] = [];

  for (const [index, output] of drafts.entries()) {
    onProgress?.(index + 1, drafts.length);
    const { source } = output;
    if ('copy' in output) {
      outputs.push(output);
      notes.push(...reviewCopy(output.path, () => String(host.disk.read(source))));
      continue;
    }
    const file = unfinished.get(output);
    const path = file && keepsTypes ? output.path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2') : output.path;
    let format;
    try {
      format = await formatter.forFile(
        path,
        file ? dirname(source) : settings.root,
        results.get(source)?.format === 'cjs',
      );
    } catch (error) {
      problems.report(source, badPrettierSettings(firstLine(error)));
      return { outputs: [], notes: [] };
    }
    try {
      let code = textOf(output);
      if (file) {
        const finished = finish(file);
        code = await format(finished.code);
        notes.push(...reviewCode(code, path, finished));
        const result = results.get(source);
        if (!settings.format && result && lostModuleSyntax(result))
          notes.push({ topic: 'modules', file: path, line: 1 });
      } else if (isWithin(runtimeFolder, path)) {
        const readable = readableRuntime(relative(runtimeFolder, path));
        if (readable !== undefined) code = await format(readable);
      }
      outputs.push({ ...output, path, content: contentOf(code) });
    } catch (error) {
      problems.report(source, cannotEject(firstLine(error)));
    }
  }
  if (keepsTypes && unfinished.size > 0) {
    const usesNode = [...results.values()].some(({ format }) => format === 'cjs');
    outputs.push(...tsconfigFor(outputs, usesNode, context));
  }
  return { outputs, notes };
}

const firstLine = (error: unknown): string => reasonOf(error).split('\n')[0];
