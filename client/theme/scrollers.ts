import { all } from './dom.js';

const BOXES = '.zp-content :is(.zp-table, .zp-math, .zp-diagram, .zp-tabs__list, table, pre, math)';

interface Measured {
  box: HTMLElement;
  /** In pixels: how much wider its content is, and how far that is scrolled. */
  excess: number;
  across: number;
  down: number;
}

function measure(box: HTMLElement): Measured {
  return { box, excess: box.scrollWidth - box.clientWidth, across: Math.abs(box.scrollLeft), down: box.scrollTop };
}

/** For the stylesheet: `data-more` names the sides where a box has more to show. It is empty where all fits. */
function mark({ box, excess, across, down }: Measured): void {
  box.dataset.more = `${across > 1 ? 'start' : ''} ${excess - across > 1 ? 'end' : ''}`.trim();
  if (excess > 1 && box.role !== 'tablist') box.tabIndex = 0;
  else box.removeAttribute('tabindex');
  // A table that turns out to fit grows to its full height, which moves the row that a link has led to.
  if (down > 0 && excess <= 1) box.querySelector(':target')?.scrollIntoView();
}

/** Shows which boxes are wider than the page, and lets the keyboard reach them. Not every browser does so itself. */
export function watchScrollers(): void {
  const boxes = all(BOXES).filter((box) => !box.matches('.zp-table > table, .zp-math *, pre[tabindex]'));
  const observer = new ResizeObserver((entries) => {
    // All are measured before any is changed, so that the page is laid out once.
    const measured = entries.map(({ target }) => measure(target as HTMLElement));
    requestAnimationFrame(() => measured.forEach(mark));
  });
  for (const box of boxes) {
    observer.observe(box);
    box.addEventListener('scroll', () => mark(measure(box)));
  }
}
