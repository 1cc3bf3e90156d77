// What the processes and threads under `rewc run` preload, to compile as it does.
import { HANDOVER_VARIABLE, type Handover } from './messages.js';
import { preload } from './preload.js';

const given = process.env[HANDOVER_VARIABLE];
preload(given ? (JSON.parse(given) as Handover) : undefined);
