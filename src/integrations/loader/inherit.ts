// What the processes and threads under `rewc run` preload, to compile as it does.
import { passOn, readHandover } from './children.js';
import { preload } from './preload.js';

const handover = readHandover();
preload(handover);
if (handover) passOn(handover);
