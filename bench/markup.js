// A 100-row table with escaping: a compiled template against hand-written concatenation, and teacup for scale.
import { createRequire } from 'node:module';
import { compile } from '../dist/index.js';
// The hand-written side gets the same escaping function, which is faster than the usual `replace`.
import { escapeHtml as escape } from '../dist/runtime/markup/escape.mjs';

const require = createRequire(import.meta.url);

const TABLE = `
  table '.orders', ->
    tbody ->
      for row in rows
        tr class: row.state, ->
          td '.id', row.id
          td -> a href: row.link, row.name
          td row.note`;

const ROWS = Array.from({ length: 100 }, (_, id) => ({
  id: id + 1,
  state: id % 3 === 0 ? 'late' : 'paid',
  link: `/orders/${id}?view=full&page=1`,
  name: `Order number ${id}`,
  note: id % 4 === 0 ? 'Fragile: "glass" & <china>' : 'Leave it at the door',
}));

function byHand(rows) {
  let html = '<table class="orders"><tbody>';
  for (const row of rows) {
    html += `<tr class="${escape(row.state)}"><td class="id">${row.id}</td>`;
    html += `<td><a href="${escape(row.link)}">${escape(row.name)}</a></td><td>${escape(row.note)}</td></tr>`;
  }
  return `${html}</tbody></table>`;
}

function compileTable(prelude, body) {
  const { code } = compile(`${prelude}\nmodule.exports = (rows) -> render ->${body}`, { format: 'cjs' });
  const module = { exports: {} };
  new Function('require', 'module', 'exports', code)(require, module, module.exports);
  return module.exports;
}

const BATCH = 20;

/** The page is encoded, as a server would, so that joining its pieces is paid for. */
function millisecondsOf(render) {
  const start = performance.now();
  for (let count = 0; count < BATCH; count++) Buffer.from(render(ROWS));
  return (performance.now() - start) / BATCH;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export default async function ({ quick }) {
  const renderers = {
    'by hand': byHand,
    'using MARKUP': compileTable('using MARKUP', TABLE),
    teacup: compileTable("{render, table, tbody, tr, td, a} = require 'teacup'", TABLE),
  };
  for (const [label, render] of Object.entries(renderers))
    if (render(ROWS) !== byHand(ROWS)) throw new Error(`The table from ${label} differs from the hand-written one.`);

  // Many short turns, so that a busy moment spoils few of them.
  const rounds = Array.from({ length: quick ? 200 : 1000 }, () => Object.values(renderers).map(millisecondsOf));
  const times = Object.keys(renderers).map((label, index) => [label, median(rounds.map((round) => round[index]))]);
  const [[, handTime]] = times;
  console.log('A 100-row table with escaping');
  for (const [label, time] of times) {
    const microseconds = (time * 1000).toFixed(0).padStart(5);
    console.log(`  ${label.padEnd(14)}${microseconds} µs, ${(handTime / time).toFixed(2)} times as fast as by hand`);
  }
}
