import { all, create } from './dom.js';
import { recallList, remember } from './storage.js';

interface Tab {
  label: string;
  button: HTMLButtonElement;
  panel: HTMLElement;
}

const KEY = 'zp-tabs';
const MOST_CHOICES = 30;
const groups: Tab[][] = [];

/** The labels that the reader has picked, the latest first. */
const pastChoices = (): unknown[] => recallList('localStorage', KEY);

function select(group: Tab[], chosen: Tab): void {
  for (const tab of group) {
    tab.button.setAttribute('aria-selected', String(tab === chosen));
    tab.button.tabIndex = tab === chosen ? 0 : -1;
    tab.panel.hidden = tab !== chosen;
  }
  // Measuring at once would lay the page out again for each group. Unlike scrollIntoView, this never moves the page.
  requestAnimationFrame(() => {
    const { offsetLeft, offsetWidth, parentElement: list } = chosen.button;
    list?.scrollTo(offsetLeft + (offsetWidth - list.clientWidth) / 2, 0);
  });
}

/** A reader who picks "pnpm" once wants it in every group, on every page. The tab under the pointer stays where it is. */
function choose(group: Tab[], chosen: Tab): void {
  const before = chosen.button.getBoundingClientRect().top;
  for (const other of groups) {
    const same = other === group ? chosen : other.find((tab) => tab.label === chosen.label);
    if (same) select(other, same);
  }
  scrollBy(0, chosen.button.getBoundingClientRect().top - before);
  chosen.button.focus();
  const choices = [...new Set([chosen.label, ...pastChoices()])];
  remember('localStorage', KEY, JSON.stringify(choices.slice(0, MOST_CHOICES)));
}

function stepByKey(event: KeyboardEvent, group: Tab[], index: number): void {
  if (event.altKey || event.metaKey || event.ctrlKey) return;
  const step = getComputedStyle(event.target as Element).direction === 'rtl' ? -1 : 1;
  const moves: Record<string, number> = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 };
  const move = moves[event.key];
  const next = move === undefined ? undefined : group.at(move % group.length);
  if (!next) return;
  event.preventDefault();
  choose(group, next);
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
    tab.button.addEventListener('keydown', (event) => stepByKey(event, group, index));
  }
  const list = create('div', { class: 'zp-tabs__list', role: 'tablist' }, ...group.map((tab) => tab.button));
  // The arrows at the ends of a list that does not fit are drawn by the stylesheet, so a click on one is on the list.
  list.addEventListener('click', ({ target, offsetX }) => {
    if (target === list) list.scrollBy(offsetX - list.clientWidth / 2, 0);
  });
  first.panel.before(list);
  const usual = group.find((tab) => tab.panel.matches('[data-default]')) ?? first;
  const [preferred = usual] = pastChoices().flatMap((label) => group.filter((tab) => tab.label === label));
  select(group, preferred);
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
