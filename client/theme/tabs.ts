import { all, create } from './dom.js';

interface Tab {
  label: string;
  button: HTMLButtonElement;
  panel: HTMLElement;
}

const groups: Tab[][] = [];

function select(group: Tab[], chosen: Tab): void {
  for (const tab of group) {
    tab.button.setAttribute('aria-selected', String(tab === chosen));
    tab.button.tabIndex = tab === chosen ? 0 : -1;
    tab.panel.hidden = tab !== chosen;
  }
}

/** A reader who picks "pnpm" once wants it in every group. The tab under the pointer stays where it is. */
function choose(group: Tab[], chosen: Tab): void {
  const before = chosen.button.getBoundingClientRect().top;
  for (const other of groups) {
    const same = other === group ? chosen : other.find((tab) => tab.label === chosen.label);
    if (same) select(other, same);
  }
  scrollBy(0, chosen.button.getBoundingClientRect().top - before);
  chosen.button.focus();
}

function upgrade(container: HTMLElement, number: number): void {
  const group = all(':scope > .zp-tab', container).map((panel, index): Tab => {
    const id = `zp-tab-${number}-${index}`;
    const label = panel.querySelector(':scope > .zp-tab__label')?.textContent?.trim() || String(index + 1);
    panel.id ||= `${id}-panel`;
    panel.tabIndex = 0;
    panel.setAttribute('role', 'tabpanel');
    panel.setAttribute('aria-labelledby', id);
    return {
      label,
      panel,
      button: create('button', { id, type: 'button', role: 'tab', 'aria-controls': panel.id }, label),
    };
  });
  const [first] = group;
  if (!first) return;

  for (const [index, tab] of group.entries()) {
    tab.button.addEventListener('click', () => choose(group, tab));
    tab.button.addEventListener('keydown', (event) => {
      if (event.altKey || event.metaKey || event.ctrlKey) return;
      const step = getComputedStyle(container).direction === 'rtl' ? -1 : 1;
      const moves: Record<string, number> = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 };
      const move = moves[event.key];
      const next = move === undefined ? undefined : group.at(move % group.length);
      if (!next) return;
      event.preventDefault();
      choose(group, next);
    });
  }
  first.panel.before(create('div', { class: 'zp-tabs__list', role: 'tablist' }, ...group.map((tab) => tab.button)));
  select(group, first);
  groups.push(group);
}

export function upgradeTabs(): void {
  all('.zp-tabs').forEach(upgrade);
}

/** Shows every tab that holds `target`. */
export function revealInTabs(target: Element): void {
  for (const group of groups) {
    const holder = group.find((tab) => tab.panel.contains(target));
    if (holder) select(group, holder);
  }
}
