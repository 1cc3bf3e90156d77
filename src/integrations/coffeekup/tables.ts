import { DOCTYPES } from '../../runtime/markup/doctypes.js';
import { TAG_NAMES, VOID_NAMES } from '../../runtime/markup/elements.js';
import type { Tables } from './types.js';

const OBSOLETE_VOID = ['basefont', 'command', 'frame', 'keygen'];

const OBSOLETE = `acronym applet bgsound big blink center dir font frameset isindex listing marquee multicol nextid nobr
  noembed noframes plaintext rb spacer strike tt xmp`.split(/\s+/);

const CE_HTML = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "ce-html-1.0-transitional.dtd">';

/** Today's HTML, and what CoffeeKup knew that has since left it. */
export function createTables(): Tables {
  return {
    doctypes: { ...Object.fromEntries(DOCTYPES), ce: CE_HTML },
    tags: [...TAG_NAMES, ...OBSOLETE, ...OBSOLETE_VOID],
    self_closing: [...VOID_NAMES, ...OBSOLETE_VOID],
  };
}
