import type { Draft } from '../backend/print/draft.js';
import { placeRemarks } from './remarks/place.js';
import { parseScript } from './syntax/parse.js';
export type Manner = Record<string, unknown>;
export function finish(code: string, draft: Draft, manner: Manner) { return { code: placeRemarks(parseScript(code), draft) }; }
