import type { PageState } from '../../../markdown/page-state.js';
import { visitElements, type Element } from '../../../markdown/tree/nodes.js';
import { idCounter, typographicText } from '../../shared/typographic-text.js';

/** With Jekyll's usual `input: GFM`. */
export function kramdownId(words: string): string {
  return words
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc} \t-]/gu, '')
    .replace(/[ \t]/g, '-');
}

/** With `input: kramdown`, an id is in ASCII and starts with a letter. */
function classicId(words: string): string {
  return (
    words
      .replace(/^[^a-z]+|[^a-z\d -]/gi, '')
      .replaceAll(' ', '-')
      .toLowerCase() || 'section'
  );
}

export function headingIds(page: PageState, isClassicInput: boolean): (heading: Element) => string | undefined {
  const [numbered, classicNumbered] = [idCounter(), idCounter()];
  // The GFM parser does not look into HTML, so a heading there gets the classic id.
  const inHtml = new Set<Element>();
  visitElements(page.tree.root, (element) => {
    if (element.origin !== 'raw' && !inHtml.has(element)) return;
    for (const child of element.children) if (child.type === 'element') inHtml.add(child);
  });
  return (heading) => {
    if (heading.attributes.id || heading.origin === 'raw') return undefined;
    if (isClassicInput || inHtml.has(heading)) return classicNumbered(classicId(typographicText(heading, false)));
    return numbered(kramdownId(typographicText(heading))) || undefined;
  };
}
