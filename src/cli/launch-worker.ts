import { loadBundle } from './code-cache.js';

void loadBundle().exports.runWorker();
