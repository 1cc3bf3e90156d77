import { readFileSync } from 'node:fs';
import type { WorkerScripts } from './protocol.js';

/** Nothing that a program does can reach the network. Only the author's own prose may name remote media. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:; style-src 'unsafe-inline'; " +
  "base-uri 'none'; form-action 'none'";

/** By this, a page is known to be ours, and so safe to replace. */
export const GENERATOR_TAG = '<meta name="generator" content="rewc">';

export interface Page {
  /** Names the script and the style sheet among the assets. */
  name: 'weave' | 'playground';
  title: string;
  body: string;
  /** Where images and media may come from, as a Content Security Policy says it. */
  mediaSources: string;
  data: object;
}

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** A file that the package's build put in dist/browser, beside the bundle that this code is in. */
export const asset = (name: string): string => readFileSync(new URL(`browser/${name}`, import.meta.url), 'utf8');

/** One HTML file that holds all it needs. */
export function renderPage({ name, title, body, mediaSources, data }: Page): string {
  const workers: WorkerScripts = { compiler: asset('compiler.js'), runner: asset('runner.js') };
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}; img-src ${mediaSources}; media-src ${mediaSources}">
${GENERATOR_TAG}
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>${asset(`${name}.css`)}</style>
<script type="application/json" id="rewc-data">${JSON.stringify({ ...data, workers }).replaceAll('<', '\\u003c')}</script>
<script type="module">${asset(`${name}.js`).replace(/<(?=!--|\/script)/gi, '\\x3c')}</script>
<!--
${asset('licenses.txt').replaceAll('-->', '->')}
-->
</head>
<body>
${body}
</body>
</html>
`;
}
