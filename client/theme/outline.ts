import { all, idOf, keepInView, readingLine } from './dom.js';

/** Marks the outline's entry for the section being read. */
export function followOutline(): void {
  const outline = document.querySelector('.zp-toc');
  if (!outline) return;
  const entries = all<HTMLAnchorElement>('a', outline).flatMap((link) => {
    const heading = document.getElementById(idOf(link.hash));
    return heading ? [{ link, heading }] : [];
  });

  function currentLink(): HTMLAnchorElement | undefined {
    const root = document.documentElement;
    // A heading in a closed tab has no height.
    const shown = entries
      .map(({ link, heading }) => ({ link, box: heading.getBoundingClientRect() }))
      .filter(({ box }) => box.height > 0);
    // The last sections may be too short ever to reach the top.
    if (scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2) {
      return (shown.find(({ link, box }) => link.hash === location.hash && box.top > 0) ?? shown.at(-1))?.link;
    }
    const line = readingLine();
    return shown.findLast(({ box }) => box.top <= line)?.link;
  }

  let marked: HTMLAnchorElement | undefined;
  let frame = 0;
  const mark = (): void => {
    frame = 0;
    const link = currentLink();
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'true');
    if (link) keepInView(outline, link);
    marked = link;
  };
  const schedule = (): void => {
    frame ||= requestAnimationFrame(mark);
  };
  for (const event of ['scroll', 'resize', 'hashchange']) addEventListener(event, schedule, { passive: true });
  outline.addEventListener('toggle', () => marked && keepInView(outline, marked));
  schedule();
}
