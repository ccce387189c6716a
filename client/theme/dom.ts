export function all<T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T[] {
  return [...root.querySelectorAll<T>(selector)];
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Runs `handle` for a click on, or inside, anything that matches `selector`. */
export function onClick(selector: string, handle: (element: HTMLElement) => void): void {
  document.addEventListener('click', ({ target }) => {
    const element = target instanceof Element ? target.closest<HTMLElement>(selector) : null;
    if (element) handle(element);
  });
}

/** Centres `item` in `box` unless it is well in view. Unlike scrollIntoView, this never moves the page. */
export function keepInView(box: Element, item: Element, margin = 48): void {
  const outer = box.getBoundingClientRect();
  const inner = item.getBoundingClientRect();
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
}

/** The id that a URL's `hash` names. */
export function idOf(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

export function iconButton(className: string, label: string): HTMLButtonElement {
  return create('button', { type: 'button', class: `zp-icon ${className}`, 'aria-label': label, title: label });
}

/** How far from the window's top a heading may stand, and count as the one being read. */
export function readingLine(): number {
  return (parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0) + 48;
}
