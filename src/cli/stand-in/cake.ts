// The `cake` command.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ancestorsOf } from '../../build/paths.js';
import { isSourceError } from '../../integrations/stand-in/errors.js';
import { createOptionParser, type Switch } from '../../integrations/stand-in/original.js';
import type { StandIn } from '../../integrations/stand-in/types.js';
import { stderr, stdout } from '../terminal.js';
import { printFailure } from './failure.js';

type Action = (options: object) => unknown;

const NAME_WIDTH = 20;

function stop(message: string): never {
  stderr.write(`${message}\n\n`);
  stdout.write('To see a list of all tasks/options, run "cake"\n');
  process.exit(1);
}

/** Defines the globals of a Cakefile at once, since tools load this module to get them. */
export function createCake({ api, major }: StandIn): { run(): void } {
  const tasks = new Map<string, { description?: string; action: Action }>();
  const switches: Switch[] = [];
  let options: object = {};

  const invoke = (name: string): unknown => (tasks.get(name) ?? stop(`No such task: ${name}`)).action(options);
  function task(name: string, ...rest: [Action] | [string, Action]): object {
    const [description, action] = rest[1] ? rest : [undefined, rest[0]];
    const entry = { name, description: description as string | undefined, action: action as Action };
    tasks.set(name, entry);
    return entry;
  }
  const option = (short: string, long: string, description: string): number =>
    switches.push([short, long, description]);
  api.register();
  Object.assign(globalThis, { task, option, invoke });

  function run(): void {
    const start = realpathSync('.');
    const home = ancestorsOf(start).find((folder) => existsSync(join(folder, 'Cakefile')));
    if (!home) {
      stderr.write(`Cakefile not found in ${start}\n`);
      process.exit(1);
    }
    Object.assign(globalThis, { __originalDirname: start });
    process.chdir(home);
    const args = process.argv.slice(2);
    try {
      api.run(readFileSync('Cakefile', 'utf8'), { filename: 'Cakefile' });
    } catch (error) {
      if (!isSourceError(error)) throw error;
      printFailure(error);
      process.exit(1);
    }
    const parser = createOptionParser<object>(major, switches);
    if (args.length === 0) {
      const lines = [...tasks].map(
        ([name, { description }]) => `cake ${name.padEnd(NAME_WIDTH)} ${description ? `# ${description}` : ''}`,
      );
      const heading = `${join(relative(start, home), 'Cakefile')} defines the following tasks:\n`;
      return console.log([heading, ...lines, ...(switches.length > 0 ? [parser.help()] : [])].join('\n'));
    }
    let names: string[];
    try {
      names = (options = parser.parse(args)).arguments;
    } catch (error) {
      stop(String(error));
    }
    for (const name of names) invoke(name);
  }
  return { run };
}
