import { warning } from '../../core/diagnostic.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import type { Attributes, Element } from '../tree/nodes.js';
import { isAllowedAttribute } from './allow-list.js';
import { removeUnsafeUrls } from './safe-url.js';
import { fillVariables } from '../variables.js';

/** Properties that dress an element where it stands. Positioning, which could cover the page, is left out. */
const PROPERTY = new RegExp(
  `^(?:${[
    '(?:align|background|border|column|flex|font|grid|justify|list-style|margin|object|overflow|padding|text)(?:-[a-z-]+)?',
    '(?:(?:min|max)-)?(?:width|height)|(?:row-)?gap|aspect-ratio|box-(?:shadow|sizing)|clear|color|columns|cursor',
    'direction|display|filter|float|letter-spacing|line-height|opacity|table-layout|vertical-align|visibility',
    'white-space|word-(?:break|spacing|wrap)',
  ].join('|')})$`,
);
const FUNCTION =
  /^(?:|rgba?|hsla?|oklch|color-mix|light-dark|var|calc|min|max|clamp|minmax|repeat|invert|grayscale|(?:linear|radial)-gradient)$/;

/** `what` is such as "The <form> tag". */
export function reportRemoved(what: string, place: SourceLine, page: PageState): void {
  const fix = 'Delete it, or set "markdown.html" to "trusted" in the config to keep it.';
  page.reportOnce(warning('html-removed', `${what} is not allowed, so it was removed from this page. ${fix}`, place));
}

/** Gives an element those of an author's attributes that are safe, or all of them if the page's HTML is trusted. */
export function addAttributes(element: Element, written: Attributes, page: PageState): void {
  const { attributes, tag } = element;
  const isTrusted = page.options.html === 'trusted';
  for (const [name, marked] of Object.entries(written)) {
    const value = fillVariables(marked, page);
    const place = element.attributePlaces?.[name] ?? element.place;
    // `markdown` speaks to the parser, not to the browser.
    if (name === 'markdown') continue;
    if (!isTrusted && !isAllowedAttribute(tag, name))
      reportRemoved(`The "${name.slice(0, 40)}" attribute`, place, page);
    else if (name === 'class' && attributes.class) attributes.class += ` ${value}`;
    else if (name !== 'style' || isTrusted) attributes[name] = value;
    else {
      const { kept, removed } = filterStyle(value);
      if (kept) attributes.style = kept;
      for (const property of removed) reportRemoved(`This "${property.slice(0, 40)}" style`, place, page);
    }
  }
  if (attributes.target?.toLowerCase() === '_blank') {
    attributes.rel = [...new Set([...(attributes.rel?.match(/\S+/g) ?? []), 'noopener', 'noreferrer'])].join(' ');
  }
  removeUnsafeUrls(element, page);
}

/** Splits a `style` attribute into what may stay and the names of the properties that may not. */
function filterStyle(style: string): { kept: string; removed: string[] } {
  const kept: string[] = [];
  const removed: string[] = [];
  for (const declaration of style.split(';')) {
    const colon = declaration.indexOf(':');
    if (colon === -1) continue;
    const property = declaration.slice(0, colon).trim().toLowerCase();
    if (PROPERTY.test(property) && isSafeValue(declaration.slice(colon + 1))) kept.push(declaration.trim());
    else removed.push(property);
  }
  return { kept: kept.join('; '), removed };
}

function isSafeValue(value: string): boolean {
  if (/[\\<>{}@:]|\/\*/.test(value)) return false;
  return [...value.matchAll(/(?<![\w-])([\w-]*)\(/g)].every(([, name = '']) => FUNCTION.test(name.toLowerCase()));
}
