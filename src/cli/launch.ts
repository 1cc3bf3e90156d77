import { loadBundle } from './code-cache.js';

const { exports, saveCodeCache } = loadBundle();

// Only a build has shown V8 the functions that are worth storing.
void exports.main(process.argv.slice(2)).then((hasBuilt) => (hasBuilt ? saveCodeCache() : undefined));
