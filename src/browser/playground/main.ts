import type { PlaygroundData, Sketch } from '../../documents/protocol.js';
import { find, readPageData } from '../page/dom.js';
import { Playground } from './playground.js';
import { decodeSketch, encodeSketch, isShareLink } from './share-link.js';
import { activateTabs } from './tabs.js';

const NOTICE_MS = 6000;

const { workers, examples } = readPageData<PlaygroundData>();
const menu = find<HTMLSelectElement>('#examples');
const notice = find('#notice');
const playground = new Playground(workers, (sketch) => void remember(sketch));

function tell(text: string): void {
  notice.textContent = text;
  setTimeout(() => notice.textContent === text && notice.replaceChildren(), NOTICE_MS);
}

/** Keeps the address current, so that a reload loses nothing. */
async function remember(sketch: Sketch): Promise<void> {
  menu.selectedIndex =
    1 + examples.findIndex(({ source, header }) => source === sketch.source && header === sketch.header);
  history.replaceState(null, '', await encodeSketch(sketch));
}

async function openAddress(): Promise<void> {
  const isShared = isShareLink(location.hash);
  const sketch = isShared ? await decodeSketch(location.hash) : undefined;
  if (isShared && !sketch) tell('That link is damaged, so here is the first example.');
  playground.load(sketch ?? examples[0]);
}

async function share(): Promise<void> {
  await remember(playground.sketch);
  try {
    await navigator.clipboard.writeText(location.href);
    tell('Link copied.');
  } catch {
    tell('Copy the link from the address bar.');
  }
}

for (const list of document.querySelectorAll('[role=tablist]')) activateTabs(list);
menu.append(...examples.map(({ title }) => new Option(title)));
menu.onchange = () => {
  // A new entry in the history, so that Back returns to what the example replaces.
  history.pushState(null, '', location.href);
  playground.load(examples[menu.selectedIndex - 1]);
};
find('#run').onclick = find('#modern').onchange = () => playground.session.schedule(0);
find('#step').onclick = () => playground.session.startStepping('step');
find('#share').onclick = share;
window.onhashchange = openAddress;
void openAddress();
