import { emitter } from '../std/emitter.js';
import { sharedValue } from './record.js';

export const signalMember = (): unknown => sharedValue('signal', emitter);
