import { Command, Option } from 'commander';
import { readRelease } from '../build/release.js';
import { buildFlags, coffeeFlags, ejectFlags, languageFlags, mapFlags, moduleFlags, wholeNumber } from './flags.js';
import { COFFEE_COMMAND } from './coffee-arguments.js';
import { stderr, stdout } from './terminal.js';

type Action = (...args: never[]) => number | Promise<number>;

/** A line that starts with one of these is spared the time that declaring the others takes. */
const EVERYDAY = ['build', 'check', 'run'];

/** Declares the commands. Each is loaded only when it runs, takes its arguments and flags, and gives the exit status. */
export function createProgram(firstWord: string, onStatus: (status: number) => void): Command {
  const program = new Command('rewc')
    .description('Compiles CoffeeScript and its rew dialect to JavaScript.')
    .version(readRelease().version, '-v, --version')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .showHelpAfterError('(add --help for usage)')
    .enablePositionalOptions()
    .addHelpText('after', '\nThe flags of coffee work without a command, as in: rewc -c -m -o lib src')
    .exitOverride();

  function declare(
    usage: string,
    description: string,
    options: () => Option[],
    load: () => Promise<Action>,
  ): Command | undefined {
    if (EVERYDAY.includes(firstWord) && !usage.startsWith(firstWord)) return undefined;
    const command = program.command(usage, { hidden: usage.startsWith(COFFEE_COMMAND) }).description(description);
    for (const option of options()) command.addOption(option);
    return command.action(async () => {
      const given = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) !== 'default');
      const action = (await load()) as (...args: unknown[]) => ReturnType<Action>;
      onStatus(await action(...command.processedArgs, Object.fromEntries(given)));
    });
  }

  declare(
    `${COFFEE_COMMAND} [paths...]`,
    'compile as coffee does: beside the sources, with no maps and no copies, unless the flags say otherwise',
    () => [...buildFlags(), ...coffeeFlags()],
    async () => (await import('./commands/coffee.js')).coffeeCommand,
  );
  const outFile = (): Option => new Option('-o, --out <file>', 'write to this file');

  declare(
    'build [paths...]',
    'compile files and folders (default: src); - is standard input',
    () => [...buildFlags(), ...coffeeFlags()],
    async () => (await import('./commands/build.js')).buildCommand,
  );
  declare(
    'watch [paths...]',
    'build, then keep the output current',
    () => [
      ...buildFlags(),
      ...mapFlags(),
      new Option('--exec <command>', 'restart this command after each good build'),
    ],
    async () => (await import('./commands/watch.js')).watchCommand,
  );
  declare(
    'check [paths...]',
    'report what a build would, and write nothing',
    () => [
      ...buildFlags(),
      ...mapFlags(),
      new Option('--upgrade', 'with --coffee 1, list what version 2 would change'),
    ],
    async () => (await import('./commands/build.js')).checkCommand,
  );
  declare(
    'run <file> [args...]',
    'compile a file or an app in memory, and run it',
    () => [
      new Option('--entry <name>', "which of the app's entries to run"),
      new Option('--inspect [address]', 'open the debugger, at --inspect=[host:]port'),
      new Option('--inspect-brk [address]', 'the same, and wait for it before the first line'),
      ...moduleFlags(),
      ...languageFlags(),
    ],
    async () => (await import('./commands/run.js')).runCommand,
  )?.passThroughOptions();
  declare(
    'repl',
    'evaluate code as you type it',
    () => [...moduleFlags(), ...languageFlags()],
    async () => (await import('./commands/repl.js')).replCommand,
  );
  declare(
    'lsp',
    'start the language server for an editor',
    () => [
      new Option('--stdio', 'talk on standard input and output, which is the only way'),
      new Option('--trust [folders...]', 'let the projects in these folders, or all projects, run their code'),
      new Option('--clientProcessId <id>', 'end when this process does').hideHelp(),
    ],
    async () => (await import('./commands/lsp.js')).lspCommand,
  );
  declare(
    'expand <file>',
    'print the source after phantom expansion',
    languageFlags,
    async () => (await import('./commands/expand.js')).expandCommand,
  );
  declare(
    'eject [paths...]',
    'write JavaScript or TypeScript to keep, which no longer needs rewc',
    ejectFlags,
    async () => (await import('./commands/eject.js')).ejectCommand,
  );
  declare(
    'init [folder]',
    'start a project, or add rewc to one',
    () => [
      new Option('--replace-coffee', "make the project's coffeescript package, coffee and cake be rewc"),
      new Option('--restore-coffee', 'undo --replace-coffee').conflicts('replaceCoffee'),
    ],
    async () => (await import('./commands/init.js')).initCommand,
  );
  declare(
    'render <file>',
    'render a markup template to HTML',
    () => [
      new Option('--data <file>', "the template's data, as JSON or YAML"),
      outFile(),
      new Option('--format', 'indent the HTML'),
    ],
    async () => (await import('./commands/render.js')).renderCommand,
  );
  declare(
    'weave <file>',
    'turn a literate file into a live HTML page',
    () => [outFile(), ...languageFlags()],
    async () => (await import('./commands/weave.js')).weaveCommand,
  );
  declare(
    'playground',
    'serve the playground on this machine',
    () => [
      new Option('--port <number>', 'the port to listen on; 0 takes a free one').argParser(wholeNumber(0, 65535)),
      new Option('--out <folder>', 'write it as static files instead'),
    ],
    async () => (await import('./commands/playground.js')).playgroundCommand,
  );
  return program;
}
