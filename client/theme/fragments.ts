import { all, idOf, onClick } from './dom.js';
import { revealInTabs } from './tabs.js';

const HEADING_GAP = 24;

/** A heading's id as earlier releases made it. Other sites still link to those. */
function oldId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^a-z\d\s_-]/g, '')
    .replace(/[\s_-]+/g, '-')
    .replace(/^-|-$/g, '');
}

function findByOldId(id: string): HTMLElement | undefined {
  const wanted = id.replace(/^-|-$/g, '');
  const seen = new Map<string, number>();
  return all('.zp-content :is(h1, h2, h3, h4, h5, h6)[id]').find((heading) => {
    const base = oldId(heading.textContent ?? '');
    const repeats = seen.get(base) ?? 0;
    seen.set(base, repeats + 1);
    return base !== '' && wanted === (repeats ? `${base}-${repeats}` : base);
  });
}

function findLoosely(id: string): HTMLElement | undefined {
  const wanted = id.toLowerCase().replace(/^user-content-/, '');
  return all('.zp-content [id]').find((element) => element.id.toLowerCase() === wanted) ?? findByOldId(wanted);
}

/** Opens the tabs and folds around `target`, and says whether it was out of sight. */
function reveal(target: Element): boolean {
  const wasHidden = target.closest('[hidden], details:not([open])') !== null;
  revealInTabs(target);
  for (let fold = target.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
    fold.open = true;
  }
  return wasHidden;
}

/** An anchor that is written right after a heading stands for it, so the heading must show too. */
function makeRoomForHeading(target: HTMLElement): boolean {
  let start: Node | null = target.matches('a, span:empty') ? target : null;
  const isBlank = (node: Node): boolean => !node.textContent?.trim();
  while (start && (start.previousSibling ? isBlank(start.previousSibling) : start.parentElement?.matches('p'))) {
    start = start.previousSibling ?? start.parentElement;
  }
  const heading = start?.previousSibling ?? target.closest('h1, h2, h3, h4, h5, h6');
  if (!(heading instanceof HTMLHeadingElement) || heading === target) return false;
  const { top } = target.getBoundingClientRect();
  target.style.scrollMarginTop = `${top - heading.getBoundingClientRect().top + HEADING_GAP}px`;
  // After a reload, the reader may be far from it.
  return top > 0 && top < innerHeight / 3;
}

function follow(hash: string): void {
  const id = idOf(hash);
  if (!id) return;
  const exact = document.getElementById(id) ?? document.getElementsByName(id)[0];
  const target = exact ?? findLoosely(id);
  if (!target) return;
  const wasHidden = reveal(target);
  if (makeRoomForHeading(target) || wasHidden || !exact) target.scrollIntoView();
  if (!exact) history.replaceState(history.state, '', `#${encodeURIComponent(target.id)}`);
}

export function followFragments(): void {
  follow(location.hash);
  addEventListener('hashchange', () => follow(location.hash));
  // A second click on the same link changes no hash, though its tab may have been closed since.
  onClick('a[href*="#"]', (link) => {
    if (link instanceof HTMLAnchorElement && link.href === location.href) follow(link.hash);
  });
}
