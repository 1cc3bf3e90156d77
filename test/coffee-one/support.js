import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

/** The small programs of a file in fixtures/coffee-one, which `#--` parts. */
export const casesOf = (name) =>
  readFileSync(new URL(`../../fixtures/coffee-one/${name}.coffee`, import.meta.url), 'utf8').split('\n#--\n');

/** All that a program logs, and whether it fails to compile or to run. `Outside` stands for a library's class. */
export function behaviourOf(compileIt) {
  const lines = [];
  const log = (...values) => lines.push(JSON.stringify(values));
  function Outside() {
    log(this.title);
    this.initialize?.();
  }
  try {
    runInNewContext(compileIt(), { log, Outside });
  } catch {
    lines.push('fails');
  }
  return lines;
}
