import { all } from './dom.js';

/** Popovers and dropdowns open without a script. This closes them once the reader has moved on. */
export function managePanels(): void {
  const panels = all('nav[popover]').filter((panel) => 'hidePopover' in panel);
  const close = (panel: HTMLElement): void => void panel.togglePopover(false);

  const closeOthers = ({ target }: Event): void => {
    for (const dropdown of all<HTMLDetailsElement>('.zp-dropdown[open]')) {
      if (target instanceof Node && !dropdown.contains(target)) dropdown.open = false;
    }
  };
  document.addEventListener('click', closeOthers);
  document.addEventListener('focusin', closeOthers);
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    for (const dropdown of all<HTMLDetailsElement>('.zp-dropdown[open]')) {
      dropdown.open = false;
      dropdown.querySelector('summary')?.focus();
    }
  });

  for (const panel of panels) {
    panel.addEventListener('click', ({ target }) => {
      if (target instanceof Element && target.closest('a[href^="#"]')) close(panel);
    });
    // An open panel would hide whatever has the focus behind it.
    panel.addEventListener('focusout', ({ relatedTarget: next }) => {
      if (next instanceof Element && !panel.contains(next) && !next.matches('[popovertarget]')) close(panel);
    });
  }

  // A panel may have a place of its own at a new width. A phone's toolbar changes only the height.
  let width = innerWidth;
  addEventListener('resize', () => {
    if (width !== innerWidth) panels.forEach(close);
    width = innerWidth;
  });
  addEventListener('pagehide', () => panels.forEach(close));
}
