import { keepInView } from './dom.js';
import { recall, remember } from './storage.js';

const KEY = 'zp-sidebar-scroll';

/** Keeps the sidebar where the reader left it on the last page, so long as the current page is in view. */
export function placeSidebar(): void {
  const sidebar = document.querySelector('.zp-sidebar');
  if (!sidebar) return;
  const showCurrent = (): void => {
    const current = sidebar.querySelector('[aria-current]');
    if (current) keepInView(sidebar, current);
  };
  // Measuring now would lay the page out once more than the first frame does anyway.
  requestAnimationFrame(() => {
    sidebar.scrollTop = Number(recall('sessionStorage', KEY));
    showCurrent();
  });
  sidebar.addEventListener('toggle', showCurrent);
  addEventListener('pagehide', () => remember('sessionStorage', KEY, String(sidebar.scrollTop)));
}
