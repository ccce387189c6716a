import { all } from './dom.js';

const BOXES = '.zp-content :is(.zp-table, .zp-math, .zp-diagram, .zp-tabs__list, table, pre, math:not([display]))';

/** For the stylesheet: `data-more` names the sides where a box has more to show. It is empty where all fits. */
function markHiddenSides(box: HTMLElement, scrolled: number, excess: number): void {
  box.dataset.more = `${scrolled > 1 ? 'start' : ''} ${excess - scrolled > 1 ? 'end' : ''}`.trim();
}

const excessOf = (box: Element): number => box.scrollWidth - box.clientWidth;

/** Shows which boxes are wider than the page, and lets the keyboard reach them. Not every browser does so itself. */
export function watchScrollers(): void {
  const boxes = all(BOXES).filter((box) => !box.matches('.zp-table > table, .zp-code > [tabindex]'));
  const observer = new ResizeObserver((entries) => {
    // All are measured before any is changed, so that the page is laid out once.
    const measured = entries.map(({ target }) => [target as HTMLElement, target.scrollLeft, excessOf(target)] as const);
    requestAnimationFrame(() => {
      for (const [box, scrolled, excess] of measured) {
        markHiddenSides(box, Math.abs(scrolled), excess);
        if (excess > 1 && box.role !== 'tablist') box.tabIndex = 0;
        else box.removeAttribute('tabindex');
      }
    });
  });
  for (const box of boxes) {
    observer.observe(box);
    box.addEventListener('scroll', () => markHiddenSides(box, Math.abs(box.scrollLeft), excessOf(box)));
  }
}
