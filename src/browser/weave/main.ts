import type { WeaveData } from '../../documents/protocol.js';
import { readPageData } from '../page/dom.js';
import { LiveDocument } from './live-document.js';

new LiveDocument(readPageData<WeaveData>(), [...document.querySelectorAll<HTMLElement>('figure.block[data-line]')]);
