import { all } from './dom.js';

/** The header of a table that scrolls in its own box sticks to that box, whose top the site's header may cover. */
export function keepTableHeadersInView(): void {
  const headers = all('.zp-content thead');
  const siteHeader = document.querySelector('.zp-header');
  if (!siteHeader || headers.length === 0) return;
  addEventListener('scroll', () => {
    const { bottom } = siteHeader.getBoundingClientRect();
    const covered = headers.map((header) => {
      const box = header.closest<HTMLElement>('[data-more]');
      return box?.dataset.more ? bottom - box.getBoundingClientRect().top : 0;
    });
    headers.forEach(({ style }, index) => {
      const height = covered[index] ?? 0;
      style.top = height > 0 && height < innerHeight ? `${height - 1}px` : '';
    });
  });
}
