import { all, keepInView } from './dom.js';
import { remember } from './storage.js';

/**
 * Keeps how far the sidebar is scrolled, and which groups are open. On the next page, the script in
 * partials/sidebar.njk puts both back before the first paint. The length of its text tells one sidebar from another.
 */
export function placeSidebar(): void {
  const sidebar = document.querySelector('.zp-sidebar');
  if (!sidebar) return;
  const showCurrent = (): void => {
    const current = sidebar.querySelector('[aria-current]');
    if (current) keepInView(sidebar, current, 0);
  };
  // In case that script did not run. Measuring now would lay the page out once more than the first frame does anyway.
  requestAnimationFrame(showCurrent);
  sidebar.addEventListener('toggle', showCurrent);
  addEventListener('pagehide', () => {
    const state = [sidebar.scrollTop, ...all<HTMLDetailsElement>('details', sidebar).map(({ open }) => open)];
    remember('sessionStorage', `zp-sidebar-${sidebar.textContent.length}`, JSON.stringify(state));
  });
}
