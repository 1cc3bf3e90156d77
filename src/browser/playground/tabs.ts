import { find } from '../page/dom.js';

export function selectTab(chosen: HTMLElement): void {
  for (const tab of chosen.parentElement?.querySelectorAll<HTMLElement>('[role=tab]') ?? []) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    find(`#${tab.getAttribute('aria-controls')}`).hidden = tab !== chosen;
  }
}

/** Makes a list of tabs answer to clicks and to the arrow keys. */
export function activateTabs(list: Element): void {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
  tabs.forEach((tab, index) => {
    tab.onclick = () => selectTab(tab);
    tab.onkeydown = ({ key }) => {
      if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
      const next = tabs[(index + (key === 'ArrowLeft' ? tabs.length - 1 : 1)) % tabs.length];
      selectTab(next);
      next.focus();
    };
  });
  selectTab(tabs[0]);
}
