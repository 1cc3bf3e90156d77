// `node --import rewc/register app.coffee`
import { preload } from './loader/preload.js';

preload();
