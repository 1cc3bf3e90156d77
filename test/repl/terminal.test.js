import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createProject, REWC } from '../support/project.js';
import { hasTerminal, KEYS, openTerminal } from './terminal.js';

const MORE = /\.{5} $/;

async function open(project = createProject()) {
  const terminal = openTerminal(project, [REWC, 'repl']);
  await terminal.type('', /rewc> $/);
  return terminal;
}

describe.skipIf(!hasTerminal)('rewc repl in a terminal', () => {
  it("gives the manual's session", async () => {
    const [, session] = /^```repl\n([^]*?)^```/m.exec(
      readFileSync(new URL('../../docs/repl.md', import.meta.url), 'utf8'),
    );
    const { type } = await open();
    for (const step of session.split(/^(?:rewc>|\.{5}) ?/m).slice(1)) {
      const [line, ...answer] = step.split('\n');
      const printed = await type(`${line}\r`, /\n(?:rewc>|\.{5}) $/);
      expect(printed.split('\n').slice(1, -1)).toEqual(answer.slice(0, -1));
    }
  });

  it('goes on until a block, a bracket or a string has ended', async () => {
    const { type, status } = await open();
    await type('f = (n) ->\r', MORE);
    await type('  if n > 1\r', MORE);
    await type('    "many"\r', MORE);
    await type('  else "one"\r', MORE);
    await type('\r', /\[Function: f\]\nrewc> $/);
    await type('[f(1),\r', MORE);
    await type('\r', MORE);
    await type('  f(2)]\r', /\[ 'one', 'many' \]\nrewc> $/);
    await type('1 +\r', MORE);
    await type('2\r', /\n3\nrewc> $/);
    await type('if no\r', MORE);
    await type('\r', /repl:1:6: error RW201[^]*rewc> $/);
    await type(KEYS.ctrlD);
    expect(await status).toBe(0);
  });

  it('takes a paste with blank lines, tabs, an await and an unfinished last line', async () => {
    const { type } = await open();
    const paste = 'class A\r\tone: -> 1\r\r\ttwo: -> 2\r\ra = await Promise.resolve new A\ra.one() + a.two()\ra.tw';
    await type(paste, /\[class A\]\n.*A \{\}\n.*3\n.*rewc> a\.tw$/);
    await type('o()\r', /\n2\nrewc> $/);
    const long = Array.from({ length: 400 }, (_, index) => `  m${index}: -> ${index}\r\r`).join('');
    await type(`class B\r${long}new B().m399()\r`, /\[class B\]\n.*399\nrewc> $/);
  });

  it('collects lines between two Ctrl-Vs, or from .editor to Ctrl-D', async () => {
    const { type } = await open();
    await type(KEYS.ctrlV, /----> $/);
    await type('a = 20\r', MORE);
    await type('a + 1\r', MORE);
    expect(await type(KEYS.ctrlV, /21\nrewc> $/)).not.toContain('20');
    await type('.editor\r', /----> $/);
    await type('a = 30\r', MORE);
    await type('a + 1\r', MORE);
    await type(KEYS.ctrlD, /31\nrewc> $/);
  });

  it('stops a draft, a loop and an await at Ctrl-C, and leaves at the second', async () => {
    const { type, status } = await open();
    await type('kept = [\r', MORE);
    await type(KEYS.ctrlC, /rewc> $/);
    await type("kept = 6; print 'go' + 'ing'; continue while yes; 1\r", /going/);
    await type(KEYS.ctrlC, /Interrupted\.\nrewc> $/);
    await type("await new Promise -> setImmediate -> print 'wait' + 'ing'\r", /waiting/);
    await type(KEYS.ctrlC, /Interrupted\.\nrewc> $/);
    await type('kept * 7\r', /42\nrewc> $/);
    await type(KEYS.ctrlC, /To exit/);
    await type(KEYS.ctrlC);
    expect(await status).toBe(0);
  });

  it('completes names and properties, and runs no getter for it', async () => {
    const { type } = await open();
    await type('class Shape then perimeter: -> 12\r', /\[class Shape\]\nrewc> $/);
    await type('Shap', /Shap$/);
    await type('\t', /e$/);
    await type('::per', /per$/);
    await type('\t', /imeter$/);
    await type('()\r', /12\nrewc> $/);
    await type('deepCl', /Cl$/);
    await type('\t', /one$/);
    await type(`${KEYS.ctrlU}n = 0; o = Object.defineProperty {}, 'g', get: -> ++n\r`, /\{\}\nrewc> $/);
    await type('o.g.toF', /toF$/);
    await type('\t');
    await type(`${KEYS.ctrlU}"read #{n}"\r`, /'read 0'/);
  });

  it('keeps its history for the next session', async () => {
    const project = createProject();
    const first = await open(project);
    await first.type('6 * 7\r', /42\nrewc> $/);
    await first.type('.exit\r');
    expect(await first.status).toBe(0);
    expect(project.read('.rewc_history')).toBe('6 * 7\n');
    const { type } = await open(project);
    await type(KEYS.up, /6 \* 7$/);
    await type('\r', /42\nrewc> $/);
  });

  it('outlives what is thrown later', async () => {
    const { type } = await open();
    await type("setTimeout (-> throw new Error 'la' + 'te'), 1; 0\r", /Uncaught Error: late[^]*rewc> $/);
    await type("Promise.reject new Error 're' + 'fused'; 0\r", /Uncaught Error: refused[^]*rewc> $/);
    await type('1 + 1\r', /2\nrewc> $/);
  });
});
