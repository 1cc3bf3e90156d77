// The language server on the typed project of 200 files, as an editor sees it. Memory is read from /proc.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Editor } from '../test/lsp/client.js';
import { median, scratchFolder } from './support.js';
import { createTypedProject, FILES } from './types/project.js';

const fileOf = (number) => `src/part${number}.coffee`;
const megabytesOf = (pid) => (/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024).toFixed(0);

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function firstHover(root, number) {
  let editor;
  const time = await timed(async () => {
    editor = await Editor.start(root);
    const { contents } = await editor.ask('hover', fileOf(number), 'export |total');
    if (!contents.value.includes('=> number')) throw new Error(`the hover has no type: ${contents.value}`);
  });
  await editor.stop();
  return time;
}

export default async function ({ quick }) {
  const root = createTypedProject(scratchFolder(), 'coffee');
  for (const number of [10, FILES - 1]) {
    const times = [];
    for (let round = 0; round < (quick ? 1 : 5); round++) times.push(await firstHover(root, number));
    console.log(
      `from the start to the first hover, in a file that leads to ${number} others: ${median(times).toFixed(0)} ms`,
    );
  }

  const editor = await Editor.start(root);
  const name = fileOf(FILES - 1);
  const source = editor.textOf(name);
  const times = { diagnostics: [], completion: [] };
  const edits = quick ? 100 : 2000;
  for (let count = 0; count < edits / 2; count++) {
    const checked = new Promise((resolve) => {
      editor.onPublished = () => editor.diagnosticsOf(name)?.includes(`TS2322 wrong${count}`) && resolve();
    });
    times.diagnostics.push(await timed(() => (editor.type(name, `${source}wrong${count}: string := 1\n`), checked)));
    editor.onPublished = () => {};
    const complete = async () => {
      editor.type(name, `${source}new Store${FILES - 1}('${count}').add('a').`);
      const { items } = await editor.ask('completion', name, "add('a').|");
      if (!items.some(({ label }) => label === 'tags')) throw new Error('the completion has no type');
    };
    times.completion.push(await timed(complete));
  }
  for (const [label, all] of Object.entries(times)) {
    const slow = all.toSorted((a, b) => a - b)[Math.floor(all.length * 0.95)];
    console.log(
      `from a keystroke to ${label}: ${median(all).toFixed(0)} ms, and ${slow.toFixed(0)} ms at the 95th percentile`,
    );
  }
  const { pid } = editor.child;
  const child = Number(execFileSync('pgrep', ['-P', String(pid)]));
  console.log(`after ${edits} edits: ${megabytesOf(pid)} MB, and TypeScript ${megabytesOf(child)} MB`);
  await editor.stop();
}
