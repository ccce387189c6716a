import { all } from './dom.js';
import { recallList, remember } from './storage.js';

/** A browser that loads a page again on Back closes its folds, and the place that it then scrolls to is another. */
export function keepFoldsOpen(): void {
  const folds = all<HTMLDetailsElement>('.zp-content details');
  if (folds.length === 0) return;
  const key = `zp-folds-${location.pathname}`;
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const states = visit?.type === 'navigate' ? [] : recallList('sessionStorage', key);
  // With another number of folds, the page has changed since.
  if (states.length === folds.length) folds.forEach((fold, index) => (fold.open = states[index] === true));
  addEventListener('pagehide', () => remember('sessionStorage', key, JSON.stringify(folds.map(({ open }) => open))));
}
