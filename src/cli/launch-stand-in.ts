// `rewc/stand-in`. It runs the command's bundle, so that it starts from the same code cache.
import type { Major } from '../integrations/stand-in/versions.js';
import { loadBundle } from './code-cache.js';

const { exports: cli, saveCodeCache } = loadBundle();

export const modulesOf = (folder: string, major: Major): ((name: string) => unknown) =>
  cli.loadStandIn().modulesOf(folder, major, saveCodeCache);
