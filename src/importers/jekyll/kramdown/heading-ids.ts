import type { Element } from '../../../markdown/tree/nodes.js';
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

export function headingIds(isClassic: boolean): (heading: Element) => string | undefined {
  const numbered = idCounter();
  return (heading) => {
    if (heading.attributes.id || heading.origin === 'raw') return undefined;
    return (
      numbered(isClassic ? classicId(typographicText(heading, false)) : kramdownId(typographicText(heading))) ||
      undefined
    );
  };
}
