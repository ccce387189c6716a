import { all } from './dom.js';

/** Lets the keyboard reach, and so scroll, whatever is wider than the page. Not every browser does so itself. */
export function focusScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  for (const box of all('.zp-content :is(.zp-table, .zp-math, .zp-diagram, table, pre):not([tabindex])')) {
    observer.observe(box);
  }
}
