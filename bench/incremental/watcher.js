// Saves one file of the project in the working folder again and again, under a watcher in this process.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from '../../dist/index.js';

const rebuilds = Number(process.argv[2]);
let onWritten = () => {};
const watcher = watch({}, ({ written }) => written.some((path) => path.endsWith('saved.js')) && onWritten());
await watcher.ready;
await sleep(3000);

function memoryMb() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return ((heapUsed + external) / 1e6).toFixed(1);
}

const delays = [];
const memory = [];
for (let count = 1; count <= rebuilds; count++) {
  const written = new Promise((resolve) => (onWritten = resolve));
  const start = performance.now();
  writeFileSync('src/saved.coffee', `exports.count = -> ${count}\n`);
  await written;
  delays.push(performance.now() - start);
  if (count % (rebuilds / 5) === 0) memory.push(memoryMb());
}
await watcher.close();

delays.sort((a, b) => a - b);
const at = (share) => delays[Math.floor(delays.length * share)].toFixed(0);
console.log(`save to output: ${at(0.5)} ms at the median, ${at(0.95)} ms at the 95th percentile`);
console.log(`watcher's memory after each fifth of ${rebuilds} rebuilds: ${memory.join(', ')} MB`);
